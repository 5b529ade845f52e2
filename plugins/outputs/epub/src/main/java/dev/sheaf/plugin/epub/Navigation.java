package dev.sheaf.plugin.epub;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.template.LabelTable;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.epub.container.Item;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Makes what precedes the text: the cover, the title page, and the contents with the landmarks. */
final class Navigation {
    private static final String COVER = "cover.xhtml";
    private static final String CONTENTS = "contents.xhtml";
    private static final LabelTable LABELS = new LabelTable(
            "an EPUB",
            List.of("cover", "start"),
            "Cover|Beginning",
            Map.ofEntries(
                    Map.entry("ar", "الغلاف|البداية"),
                    Map.entry("de", "Umschlag|Anfang"),
                    Map.entry("es", "Cubierta|Inicio"),
                    Map.entry("fa", "جلد|آغاز"),
                    Map.entry("fr", "Couverture|Début"),
                    Map.entry("he", "כריכה|התחלה"),
                    Map.entry("it", "Copertina|Inizio"),
                    Map.entry("ja", "表紙|本文"),
                    Map.entry("nl", "Omslag|Begin"),
                    Map.entry("pt", "Capa|Início"),
                    Map.entry("ru", "Обложка|Начало"),
                    Map.entry("zh", "封面|正文")));

    private final Templates templates;

    @Inject
    Navigation(Templates templates) {
        this.templates = templates;
    }

    List<Item> frontMatter(Site site, Manuscript book, Documents documents, Item picture) {
        Map<String, String> labels = LABELS.of(site, site.settings().table("epub.labels"));
        String coverLabel = labels.getOrDefault("cover", "");
        List<Map<String, Object>> landmarks = new ArrayList<>();
        landmarks.add(landmark("cover", COVER, coverLabel));
        landmarks.add(landmark("toc", CONTENTS + "#toc", book.contentsTitle()));
        book.chapters().stream()
                .limit(1)
                .flatMap(first -> documents.linkTo(first.id()).stream())
                .forEach(link -> landmarks.add(landmark("bodymatter", link, labels.getOrDefault("start", ""))));
        for (String name : Documents.BACK_MATTER) {
            book.chapters().stream()
                    .filter(chapter -> chapter.id().equals(Chapter.idOf(name)))
                    .forEach(chapter -> landmarks.add(
                            landmark(name, documents.linkTo(chapter.id()).orElseThrow(), chapter.title())));
        }
        Deque<Chapter.Entry> entries = new ArrayDeque<>();
        book.chapters().forEach(chapter -> chapter.entries().stream()
                .filter(Chapter.Entry::isListed)
                .forEach(entries::add));
        Element contents = render(
                "sheaf/epub-contents",
                Map.of("title", book.contentsTitle(), "list", list(entries, -1, documents), "landmarks", landmarks));
        Element cover =
                render("sheaf/epub-cover-page", Map.of("picture", picture.name(), "title", Metadata.titleOf(book)));
        return List.of(
                documents.write(COVER, coverLabel, cover, ""),
                documents.titlePage(),
                documents.write(CONTENTS, book.contentsTitle(), contents, "nav"));
    }

    private static Map<String, Object> landmark(String type, String link, String title) {
        return Map.of("type", type, "link", link, "title", title);
    }

    /** Takes entries from the queue while they lie deeper than a level. */
    private Html list(Deque<Chapter.Entry> queue, int above, Documents documents) {
        List<Map<String, Object>> entries = new ArrayList<>();
        while (!queue.isEmpty() && queue.getFirst().level() > above) {
            Chapter.Entry entry = queue.removeFirst();
            entries.add(Map.of(
                    "link", documents.linkTo(entry.id()).orElseThrow(),
                    "title", entry.title().isBlank() ? "…" : entry.title(),
                    "below", list(queue, entry.level(), documents)));
        }
        return entries.isEmpty()
                ? Html.EMPTY
                : templates.requirePartial("sheaf/epub-entries").render(Map.of("entries", entries));
    }

    private Element render(String partial, Map<String, Object> data) {
        return Jsoup.parseBodyFragment(
                        templates.requirePartial(partial).render(data).text())
                .body()
                .attr("epub:type", "frontmatter");
    }
}
