package dev.sheaf.plugin.doctor;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.output.OutputKeeper;
import dev.sheaf.api.output.RenderFilter;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.source.Sources;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Set;

/** Carries out {@code sheaf build --gc}. It is a keeper since that runs after every step, and learns whether the site is whole. */
final class PruneAfterBuild implements OutputKeeper {
    private final Config config;
    private final Extensions extensions;
    private final Sources sources;
    private final Problems problems;
    private final Progress progress;
    private final Instant began = Instant.now();

    @Inject
    PruneAfterBuild(Config config, Extensions extensions, Sources sources, Problems problems, Progress progress) {
        this.config = config;
        this.extensions = extensions;
        this.sources = sources;
        this.problems = problems;
        this.progress = progress;
    }

    @Override
    public void open() {}

    @Override
    public void writing(String draft, String file) {}

    @Override
    public void close(Set<String> files, boolean isWhole) {
        if (!config.settings().bool("gc", false)) {
            return;
        }
        if (isWhole) {
            Pruner pruner = new Pruner(config, extensions, sources.modules(), problems);
            pruner.ownCaches(began);
            pruner.sharedCaches();
            pruner.dropped().forEach(progress::count);
        } else if (RenderFilter.of(extensions).isPartial()) {
            warnOfPart(problems);
        }
    }

    static void warnOfPart(Problems problems) {
        problems.warn(
                Location.NOWHERE,
                "--gc deletes nothing, since only a part of the site was rendered",
                "give it to a build of the whole site");
    }
}
