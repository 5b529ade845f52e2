package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.plugin.check.api.BrokenLinks;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Reference;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports links that lead to nothing, and lets {@code sheaf check} know those reports. */
final class LinkWarnings implements BrokenLinks {
    private static final String LINK = "the wiki link [[";
    private static final String EMBED = "the embed ![[";

    private final Settings settings;
    private final Problems problems;

    @Inject
    LinkWarnings(Settings settings, Problems problems) {
        this.settings = settings;
        this.problems = problems;
    }

    /** {@code fault} continues "the wiki link …". An ordinary link is left to {@code sheaf check}, which sees it in the HTML. */
    void broken(Reference link, String fault, @Nullable String hint) {
        if (link.isWiki()) {
            String message = (link.isEmbed() ? EMBED : LINK) + link.target() + "]] " + fault;
            settings.missing.ifPresent(severity ->
                    problems.report(new Problem(severity, link.location().get(), message, hint, List.of())));
        }
    }

    @Override
    public boolean isBrokenLink(Problem problem) {
        return problem.message().startsWith(LINK) || problem.message().startsWith(EMBED);
    }
}
