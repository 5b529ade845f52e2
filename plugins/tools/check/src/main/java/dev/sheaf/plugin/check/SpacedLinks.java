package dev.sheaf.plugin.check;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.markdown.api.MarkdownSource;
import dev.sheaf.plugin.markdown.api.MarkdownSource.FailedLink;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns of {@code ![x](My photo.jpg)}, which CommonMark leaves as text, so that the HTML shows no broken link. */
final class SpacedLinks {
    /** A file's name with a space, in which parentheses come in pairs. Braces would be a shortcode's. */
    private static final Pattern DESTINATION = Pattern.compile(
            "\\(((?=[^\\n)]{0,300} )(?:[^\\n()<>{}\"]|\\([^\\n()]{0,40}\\)){1,300}?\\.[A-Za-z][A-Za-z\\d]{1,5}(?:#[^\\n()\"]{0,300}?)?)(?: \"[^\\n\"]{0,300}\")?\\)");

    private SpacedLinks() {}

    static void report(Builds.Preview build, Workers workers, Problems problems) {
        List<Page> pages = build.sites().stream()
                .flatMap(site -> site.everyPage().stream())
                .filter(Page::isRendered)
                .toList();
        build.service(Extensions.class)
                .first(MarkdownSource.class)
                .ifPresent(markdown -> workers.forEach(pages, page -> report(page, markdown, problems)));
    }

    private static void report(Page page, MarkdownSource markdown, Problems problems) {
        SourceText source = page.content().source();
        Matcher destination = DESTINATION.matcher(source.text());
        if (!page.content().markup().equals("markdown") || !source.text().contains("](")) {
            return;
        }
        for (FailedLink link : markdown.failedLinks(source, page.site())) {
            if (destination.region(link.parenthesis(), source.text().length()).lookingAt()) {
                String written = destination.group(1).strip();
                problems.warn(
                        source.locate(link.start()),
                        "this " + (link.isImage() ? "image" : "link") + " stays text, since \"" + written
                                + "\" has a space",
                        "write (<" + written + ">) or (" + written.replace(" ", "%20") + ")");
            }
        }
    }
}
