package dev.sheaf.plugin.server;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.source.Sources;
import jakarta.inject.Inject;
import java.util.List;

/** {@code sheaf build --watch}: runs until the process or its thread is interrupted. */
final class WatchCommand implements Command {
    private final Builds builds;
    private final Config config;
    private final Sources sources;

    @Inject
    WatchCommand(Builds builds, Config config, Sources sources) {
        this.builds = builds;
        this.config = config;
        this.sources = sources;
    }

    @Override
    public String name() {
        return "watch";
    }

    @Override
    public String description() {
        return "the same as `sheaf build --watch`: write the site, and again after each change";
    }

    @Override
    public boolean takesBuildFlags() {
        return true;
    }

    @Override
    public List<Flag> flags() {
        return List.of(RebuildLoop.POLL);
    }

    @Override
    public void run(CommandCall call) {
        try (RebuildLoop loop =
                new RebuildLoop(files -> builds.onDisk(call.buildFlags(), files), call, config, sources)) {
            loop.run(() -> {
                if (!call.isOn("quiet")) {
                    call.print("Watching " + config.siteFolder() + " (Ctrl+C stops it)");
                }
            });
        }
    }
}
