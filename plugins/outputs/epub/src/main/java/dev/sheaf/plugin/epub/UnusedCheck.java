package dev.sheaf.plugin.epub;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.BuildStep;
import dev.sheaf.api.problem.Problems;
import jakarta.inject.Inject;
import java.util.List;

/** Tells someone who has only turned the plugin on how to get an EPUB. */
public final class UnusedCheck implements BuildStep {
    private final Config config;
    private final Problems problems;

    @Inject
    UnusedCheck(Config config, Problems problems) {
        this.config = config;
        this.problems = problems;
    }

    @Override
    public Moment moment() {
        return Moment.RENDERED;
    }

    @Override
    public void run(List<Site> sites) {
        if (config.settings().strings("plugins.enable").contains("epub")
                && sites.stream()
                        .flatMap(site -> site.everyPage().stream())
                        .noneMatch(page -> page.output(EpubFormat.NAME).isPresent())) {
            problems.warn(
                    config.settings().locate("plugins.enable"),
                    "the plugin \"epub\" is on, but no page has the output format epub",
                    "under [outputs], set home = [\"html\", \"rss\", \"epub\"] for a book of the whole site");
        }
    }
}
