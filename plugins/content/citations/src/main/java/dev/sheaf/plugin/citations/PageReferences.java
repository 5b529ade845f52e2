package dev.sheaf.plugin.citations;

import dev.sheaf.api.content.ContentFilter;
import dev.sheaf.api.content.Expansion;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.citations.csl.Bibliography;
import dev.sheaf.plugin.citations.csl.CitationWriter;
import dev.sheaf.plugin.citations.csl.Work;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Prints the citations of a page's finished text, and lists their works at its end or where the page says. */
final class PageReferences implements ContentFilter {
    /** What another page's content brings along is printed already. */
    private static final String UNPRINTED = ":not([class])";

    private final Provider<References> references;

    @Inject
    PageReferences(Provider<References> references) {
        this.references = references;
    }

    @Override
    public Expansion expand(SourceText source, Page page) {
        return new Expansion(source, html -> hasMarks(html) && isBody(source, page) ? print(html, page) : html);
    }

    private static boolean hasMarks(String html) {
        return html.contains("<span " + References.CITE + "=\"") || html.contains("<div " + References.LIST + "=\"");
    }

    /** A text that a shortcode renders keeps its marks, which are numbered with those around it. */
    private static boolean isBody(SourceText source, Page page) {
        SourceText body = page.content().source();
        return source.locate(0).equals(body.locate(0))
                && source.locate(source.text().length())
                        .equals(body.locate(body.text().length()));
    }

    private String print(String html, Page page) {
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        Element body = document.body();
        References.Marks marks = references.get().find(body, page, UNPRINTED);
        if (marks.citations().isEmpty() && marks.lists().isEmpty()) {
            return html;
        }
        Bibliography bibliography = references.get().gather(List.of(marks), page);
        List<Bibliography.Entry> entries = bibliography.entries();
        String title = "";
        if (marks.lists().isEmpty()) {
            Element list = new Element("div").attr(References.LIST, "");
            Element last = body.lastElementChild();
            if (last != null && last.hasClass("footnotes")) {
                last.before(list);
            } else {
                body.appendChild(list);
            }
            title = followsHeading(list) ? "" : References.label(page.site(), "references");
            marks.lists().put(list, List.of());
        }
        Set<Work> placed = new HashSet<>();
        Set<Work> named = marks.lists().values().stream().flatMap(List::stream).collect(Collectors.toSet());
        // Cited works that no list names go into the last one without keys, or else into the last of all.
        Element rest = marks.lists().keySet().stream()
                .reduce((a, b) -> a.attr(References.LIST).isEmpty()
                                && !b.attr(References.LIST).isEmpty()
                        ? a
                        : b)
                .orElseThrow();
        for (Map.Entry<Element, List<Work>> list : marks.lists().entrySet()) {
            Set<Work> own = Set.copyOf(list.getValue());
            List<Bibliography.Entry> shown = entries.stream()
                    .filter(entry ->
                            own.contains(entry.work()) || list.getKey() == rest && !named.contains(entry.work()))
                    .filter(entry -> placed.add(entry.work()))
                    .toList();
            String markup = references.get().list(title, shown, true).text();
            list.getKey().addClass("bibliography").html(markup);
        }
        // With the page's address, a citation also leads to its entry from a summary or a feed.
        Map<Work, String> links = entries.stream()
                .collect(Collectors.toMap(
                        Bibliography.Entry::work, entry -> page.relPermalink() + "#" + entry.anchor()));
        References.print(marks, new CitationWriter(bibliography, links));
        return body.html();
    }

    private static boolean followsHeading(Element list) {
        Element before = list.previousElementSibling();
        return before != null && before.is("h1, h2, h3, h4, h5, h6");
    }
}
