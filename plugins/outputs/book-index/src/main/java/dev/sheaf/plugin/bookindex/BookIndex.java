package dev.sheaf.plugin.bookindex;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.template.LabelTable;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Collation;
import dev.sheaf.plugin.book.api.ChapterDraft;
import dev.sheaf.plugin.book.api.ManuscriptDraft;
import dev.sheaf.plugin.book.api.ManuscriptEditor;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Ends a book with an index of the terms that its pages mark. */
final class BookIndex implements ManuscriptEditor {
    private static final LabelTable LABELS = new LabelTable(
            "the index",
            List.of("title", "see", "seeAlso"),
            "Index|see|see also",
            Map.ofEntries(
                    Map.entry("cs", "Rejstřík|viz|viz též"),
                    Map.entry("da", "Register|se|se også"),
                    Map.entry("de", "Register|siehe|siehe auch"),
                    Map.entry("es", "Índice alfabético|véase|véase también"),
                    Map.entry("fr", "Index|voir|voir aussi"),
                    Map.entry("it", "Indice analitico|vedi|vedi anche"),
                    Map.entry("ja", "索引|→|→"),
                    Map.entry("nl", "Register|zie|zie ook"),
                    Map.entry("pl", "Skorowidz|zob.|zob. też"),
                    Map.entry("pt", "Índice remissivo|ver|ver também"),
                    Map.entry("ru", "Предметный указатель|см.|см. также"),
                    Map.entry("sv", "Register|se|se även"),
                    Map.entry("tr", "Dizin|bk.|ayrıca bk."),
                    Map.entry("uk", "Покажчик|див.|див. також"),
                    Map.entry("zh", "索引|见|另见")));

    private final Templates templates;
    private final Workers workers;
    private final Extensions extensions;
    private final Problems problems;

    @Inject
    BookIndex(Templates templates, Workers workers, Extensions extensions, Problems problems) {
        this.templates = templates;
        this.workers = workers;
        this.extensions = extensions;
        this.problems = problems;
    }

    @Override
    public void edit(ManuscriptDraft book) {
        if (!book.isBook()) {
            return;
        }
        boolean hasPages = book.format().mediaType().subType().equals("pdf");
        Entry root = new Entry("");
        Map<String, Location> referred = new LinkedHashMap<>();
        book.chapters().forEach(chapter -> collect(chapter, root, referred, hasPages));
        if (root.subentries.isEmpty()) {
            return;
        }
        referred.keySet().removeAll(root.subentries.keySet());
        referred.forEach((term, at) -> problems.warn(
                at,
                "the index refers to \"" + term + "\", which is not marked in the book of " + book.root(),
                Objects.requireNonNullElse(
                        Hints.didYouMean(term, root.subentries.keySet()),
                        "mark that term where the book explains it")));
        Site site = book.root().site();
        Locale locale = site.language().locale();
        Collation alphabet = new Collation(locale.toLanguageTag(), workers, extensions);
        Map<String, String> labels = LABELS.of(site, site.settings().table("bookIndex.labels"));
        Map<String, List<Map<String, Object>>> letters = new LinkedHashMap<>();
        for (Entry entry : root.sorted(alphabet)) {
            List<Map<String, Object>> lines =
                    letters.computeIfAbsent(entry.initial(alphabet, locale), letter -> new ArrayList<>());
            lines.add(line(entry, false, labels));
            entry.sorted(alphabet).forEach(sub -> lines.add(line(sub, true, labels)));
        }
        List<Map<String, Object>> groups = letters.entrySet().stream()
                .map(group -> Map.<String, Object>of("letter", group.getKey(), "entries", group.getValue()))
                .toList();
        book.append(
                "index",
                labels.getOrDefault("title", ""),
                templates.requirePartial("sheaf/book-index").render(Map.of("groups", groups, "hasPages", hasPages)));
    }

    private static void collect(ChapterDraft chapter, Entry root, Map<String, Location> referred, boolean hasPages) {
        Set<Entry> linked = new HashSet<>();
        int count = 0;
        for (Element mark : chapter.body().select("[" + IndexShortcode.PREFIX + "term~=.]")) {
            Entry entry = root.subentry(argument(mark, "term"));
            if (!argument(mark, "sort").isEmpty()) {
                entry.sortedAs = argument(mark, "sort");
            }
            entry = argument(mark, "sub").isEmpty() ? entry : entry.subentry(argument(mark, "sub"));
            if (!argument(mark, "see").isEmpty()) {
                entry.see.add(argument(mark, "see"));
                referred.putIfAbsent(argument(mark, "see"), chapter.page().location());
            } else if (linked.add(entry) || hasPages) {
                mark.id("index-term:" + ++count);
                entry.places.put(
                        chapter.linkTo(mark.id()),
                        (chapter.division().number() + " " + chapter.division().title()).strip());
            }
            moveIntoText(mark);
        }
    }

    private static String argument(Element mark, String name) {
        return mark.attr(IndexShortcode.PREFIX + name);
    }

    /** A mark between blocks would stay behind when the next one begins a sheet. */
    private static void moveIntoText(Element mark) {
        Element parent = mark.parent();
        if (parent == null || !parent.ownText().isBlank()) {
            return;
        }
        Element next = mark.nextElementSibling();
        while (next != null && next.hasAttr(IndexShortcode.PREFIX + "term")) {
            next = next.nextElementSibling();
        }
        Element text = next == null || !next.isBlock()
                ? null
                : next.selectFirst("p, li, dt, th, td, pre, h2, h3, h4, h5, h6, figcaption");
        if (text != null) {
            text.prependChild(mark);
        }
    }

    private static Map<String, Object> line(Entry entry, boolean isSubentry, Map<String, String> labels) {
        return Map.of(
                "term", entry.term,
                "isSubentry", isSubentry,
                "places",
                        entry.places.entrySet().stream()
                                .map(place -> Map.of("link", place.getKey(), "title", place.getValue()))
                                .toList(),
                "seeLabel",
                        labels.getOrDefault(
                                entry.places.isEmpty() && entry.subentries.isEmpty() ? "see" : "seeAlso", ""),
                "see", String.join("; ", entry.see));
    }
}
