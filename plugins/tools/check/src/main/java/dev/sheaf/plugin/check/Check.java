package dev.sheaf.plugin.check;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.Severity;
import dev.sheaf.plugin.check.api.BrokenLinks;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code sheaf check}: builds in memory and reports what a reader would find broken. */
public final class Check implements Command {
    private final Builds builds;
    private final Problems problems;
    private final Workers workers;

    @Inject
    Check(Builds builds, Problems problems, Workers workers) {
        this.builds = builds;
        this.problems = problems;
        this.workers = workers;
    }

    @Override
    public String name() {
        return "check";
    }

    @Override
    public String description() {
        return "finds broken links, anchors and images, missing alt text and URL clashes";
    }

    @Override
    public boolean takesBuildFlags() {
        return true;
    }

    @Override
    public void run(CommandCall call) {
        try (Builds.Preview build = builds.inMemory(call.buildFlags())) {
            // Pages that failed to render would make every link to them look broken.
            if (!build.isConfigured()
                    || build.problems().stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
                build.problems().forEach(problems::report);
                return;
            }
            Map<Location, String> clashes = reportClashes(build.sites());
            build.problems().stream()
                    .filter(problem -> !clashes.containsKey(problem.at())
                            || !problem.message().contains("its URL"))
                    .map(problem -> isBrokenLink(problem, build)
                            ? new Problem(
                                    Severity.ERROR, problem.at(), problem.message(), problem.hint(), problem.trail())
                            : problem)
                    .forEach(problems::report);
            SpacedLinks.report(build, workers, problems);
            call.print(new LinkCheck(build, problems).run(workers));
        }
    }

    private static boolean isBrokenLink(Problem warning, Builds.Preview build) {
        return build.service(Extensions.class).all(BrokenLinks.class).stream()
                .anyMatch(plugin -> plugin.isBrokenLink(warning));
    }

    /** A build only warns of these. Returns the URL that each losing page wanted. */
    private Map<Location, String> reportClashes(List<Site> sites) {
        Map<String, Page> owners = new HashMap<>();
        Map<Location, String> clashes = new HashMap<>();
        Deque<Page> lastFirst = new ArrayDeque<>();
        sites.forEach(site -> site.everyPage().stream().filter(Page::isRendered).forEach(lastFirst::addFirst));
        for (Page page : lastFirst) {
            for (PageOutput output : page.outputs()) {
                Page rival = output.format().is(Format.Trait.ROOT) ? null : owners.putIfAbsent(output.file(), page);
                if (rival != null
                        && rival != page
                        && clashes.putIfAbsent(page.location(), output.relPermalink()) == null) {
                    problems.error(
                            page.location(),
                            "the URL " + output.relPermalink() + " of " + page + " is also that of " + rival,
                            "give one of them another slug or url");
                }
            }
        }
        return clashes;
    }
}
