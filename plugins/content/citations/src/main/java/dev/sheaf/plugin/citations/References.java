package dev.sheaf.plugin.citations;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.template.LabelTable;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Collation;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.Notes;
import dev.sheaf.plugin.citations.csl.Bibliography;
import dev.sheaf.plugin.citations.csl.Citation;
import dev.sheaf.plugin.citations.csl.CitationWriter;
import dev.sheaf.plugin.citations.csl.Work;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Prints the marked citations and lists of one page, or of a book. The marks stay, so that a book can print them anew. */
final class References {
    /** The attribute that holds a citation as it is written. */
    static final String CITE = "data-cite";

    /** The attribute of a list, which holds the keys that it has besides those that are cited. */
    static final String LIST = "data-references";

    static final String ALL = "*";

    private static final LabelTable LABELS = new LabelTable(
            "the plugin citations",
            List.of("references", "bibliography"),
            "References|Bibliography",
            Map.ofEntries(
                    Map.entry("ar", "المراجع|قائمة المراجع"),
                    Map.entry("cs", "Literatura|Literatura"),
                    Map.entry("da", "Referencer|Litteratur"),
                    Map.entry("de", "Literatur|Literaturverzeichnis"),
                    Map.entry("es", "Referencias|Bibliografía"),
                    Map.entry("fr", "Références|Bibliographie"),
                    Map.entry("it", "Riferimenti|Bibliografia"),
                    Map.entry("ja", "参考文献|参考文献"),
                    Map.entry("ko", "참고 문헌|참고 문헌"),
                    Map.entry("nl", "Referenties|Bibliografie"),
                    Map.entry("pl", "Literatura|Bibliografia"),
                    Map.entry("pt", "Referências|Bibliografia"),
                    Map.entry("ru", "Литература|Список литературы"),
                    Map.entry("sv", "Referenser|Litteratur"),
                    Map.entry("tr", "Kaynaklar|Kaynakça"),
                    Map.entry("uk", "Література|Список літератури"),
                    Map.entry("zh", "参考文献|参考文献")));

    /** The marks in the markup of one page. */
    record Marks(Element body, Map<Element, Citation> citations, Map<Element, List<Work>> lists) {
        Stream<Work> works() {
            return Stream.concat(
                    citations.values().stream()
                            .flatMap(citation -> citation.cites().stream())
                            .map(Citation.Cite::work),
                    lists.values().stream().flatMap(List::stream));
        }
    }

    private final Libraries libraries;
    private final Templates templates;
    private final Workers workers;
    private final Extensions extensions;

    @Inject
    References(Libraries libraries, Templates templates, Workers workers, Extensions extensions) {
        this.libraries = libraries;
        this.templates = templates;
        this.workers = workers;
        this.extensions = extensions;
    }

    static String label(Site site, String name) {
        return LABELS.of(site, site.settings().table("citations.labels")).getOrDefault(name, name);
    }

    /** The marks that also meet a condition, which is the end of a selector. */
    Marks find(Element body, Page page, String condition) {
        Marks marks = new Marks(body, new LinkedHashMap<>(), new LinkedHashMap<>());
        if (body.selectFirst("[" + CITE + "], [" + LIST + "]") == null) {
            return marks;
        }
        Library library = libraries.of(page);
        for (Element mark : Notes.inReadingOrder(body, "span[" + CITE + "]" + condition)) {
            WrittenCitation.of(mark.attr(CITE))
                    .flatMap(written -> written.in(library))
                    .ifPresent(citation -> marks.citations().put(mark, citation));
        }
        for (Element list : body.select("div[" + LIST + "]" + condition)) {
            List<String> keys = List.of(list.attr(LIST).split(" "));
            marks.lists()
                    .put(
                            list,
                            (keys.contains(ALL) ? library.keys() : keys)
                                    .stream()
                                            .flatMap(key -> library.find(key).stream())
                                            .toList());
        }
        return marks;
    }

    /** The works of these marks, in the style of a page. */
    Bibliography gather(List<Marks> marks, Page page) {
        return new Bibliography(
                libraries.style(page),
                marks.stream().flatMap(Marks::works).toList(),
                new Collation(page.site().language().locale().toLanguageTag(), workers, extensions));
    }

    /** The markup of a list; its entries get ids if {@code isTarget}. */
    Html list(String title, List<Bibliography.Entry> entries, boolean isTarget) {
        List<Map<String, Object>> shown = entries.stream()
                .map(entry -> Map.<String, Object>of(
                        "id",
                        isTarget ? entry.anchor() : "",
                        "key",
                        entry.work().key(),
                        "label",
                        entry.label(),
                        "text",
                        entry.text()))
                .toList();
        return entries.isEmpty()
                ? Html.EMPTY
                : templates.requirePartial("sheaf/references").render(Map.of("title", title, "entries", shown));
    }

    /** Fills the marks of citations, and makes footnotes of them if the style says so. */
    static void print(Marks marks, CitationWriter writer) {
        Notes notes = new Notes(marks.body(), "cite");
        writer.forgetLast();
        marks.citations().forEach((mark, citation) -> {
            boolean makesNote = writer.citesInNotes() && !Notes.hold(mark);
            boolean clings = makesNote
                    || writer.isRaised() && citation.cites().get(0).prefix().isEmpty();
            if (!citation.isNarrative() && clings && mark.previousSibling() instanceof TextNode before) {
                before.text(before.getWholeText().stripTrailing());
            }
            if (makesNote) {
                mark.before(citation.isNarrative() ? writer.author(citation).text() : "");
                mark.before(new TextNode(citation.isNarrative() ? "" : takePunctuation(mark)));
                notes.addAfter(mark).addClass("citation-note").appendChild(mark);
            }
            Element parent = mark.parent();
            mark.addClass("citation")
                    .html(writer.write(citation, parent != null && parent.hasClass("citation-note"))
                            .text());
            if (mark.closest("a") != null) {
                mark.select("a").unwrap();
            }
        });
        notes.renumber();
    }

    /** A note's number follows the punctuation that its citation precedes. */
    private static String takePunctuation(Element mark) {
        if (mark.nextSibling() instanceof TextNode after && after.getWholeText().matches("(?s)[.,;:!?].*")) {
            String text = after.getWholeText();
            after.text(text.substring(1));
            return text.substring(0, 1);
        }
        return "";
    }
}
