package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.trace.Trace;
import dev.sheaf.plugin.book.api.PrintFilter;
import jakarta.inject.Inject;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Puts a picture in place of the source of each Mermaid diagram in a PDF, or warns that it cannot. */
final class MermaidPrinter implements PrintFilter {
    private static final Pattern FENCE = Pattern.compile("(?i)(?:```|~~~)[ \\t]*+mermaid\\b");

    private final MermaidCli cli;
    private final Problems problems;

    @Inject
    MermaidPrinter(MermaidCli cli, Problems problems) {
        this.cli = cli;
        this.problems = problems;
    }

    @Override
    public Html filter(Html chapter, Page page) {
        if (!chapter.text().contains(MermaidAssets.MARKER)) {
            return chapter;
        }
        Document document = Jsoup.parseBodyFragment(chapter.text());
        document.outputSettings().prettyPrint(false);
        List<Element> sources = document.select("[data-diagram=mermaid] pre");
        SourceText text = page.content().source();
        List<Location> fences = FENCE.matcher(text.text())
                .results()
                .map(fence -> text.locate(fence.start()))
                .toList();
        for (int i = 0; i < sources.size(); i++) {
            Element source = sources.get(i);
            try {
                MermaidCli.Picture picture = cli.draw(source.wholeText());
                source.replaceWith(new Element("img")
                        .attr(
                                "src",
                                "data:image/png;base64," + Base64.getEncoder().encodeToString(picture.png()))
                        .attr("width", String.valueOf(picture.width())));
            } catch (SiteException e) {
                // The next build tries again, since the program may have been installed or mended by then.
                Trace.unrepeatable();
                problems.warn(
                        // The counts differ if a diagram comes from another file, or a fence is only quoted.
                        fences.size() == sources.size() ? fences.get(i) : page.location(),
                        "a Mermaid diagram is printed as its source in the PDF or EPUB: "
                                + e.problem().message(),
                        e.problem().hint());
            }
        }
        return new Html(document.body().html());
    }
}
