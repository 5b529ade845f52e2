package dev.sheaf.plugin.server;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.trace.WatchedFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the server shows: the last good build, and the errors of any later one. It tells the open pages of each. */
final class Session implements RebuildLoop.Client {
    final Events events = new Events();
    final PageMoves moves = new PageMoves();

    private final Builds builds;
    private final Params flags;
    private final CommandCall call;
    private final Path siteFolder;
    private final RestartNotice restart;
    private volatile Builds.@Nullable Preview good;
    private volatile String errors = "";

    Session(Builds builds, Params flags, CommandCall call, Path siteFolder, RestartNotice restart) {
        this.builds = builds;
        this.flags = flags;
        this.call = call;
        this.siteFolder = siteFolder;
        this.restart = restart;
    }

    Optional<Builds.Preview> good() {
        return Optional.ofNullable(good);
    }

    /** Markup that shows the last build's errors; empty if it had none. */
    String errors() {
        return errors;
    }

    @Override
    public Builds.Preview build(WatchedFiles files) {
        return builds.inMemory(flags, files);
    }

    @Override
    public void succeeded(Builds.Preview build, Set<Path> changed) {
        Optional<String> edited = moves.update(build.sites(), changed);
        good = build;
        boolean hadErrors = !errors.isEmpty();
        errors = "";
        events.send(
                hadErrors ? Events.Change.ALL : Events.Change.after(changed),
                call.isOn("navigateToChanged") ? edited.orElse("") : "");
        restart.check(changed);
    }

    @Override
    public void failed(List<Problem> problems, WatchedFolders sources) {
        if (!call.isOn("disableBrowserError")) {
            errors = ErrorSheet.of(problems, siteFolder, sources::holds);
            events.send(Events.Change.PAGES, "");
        }
    }
}
