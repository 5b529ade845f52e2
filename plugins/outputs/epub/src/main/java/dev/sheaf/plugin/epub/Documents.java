package dev.sheaf.plugin.epub;

import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.text.Body;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.Division;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.epub.container.Item;
import dev.sheaf.plugin.epub.xhtml.WebLinks;
import dev.sheaf.plugin.epub.xhtml.Xhtml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** The XHTML files of one book, and the links between them. A reader begins each file on a new screen. */
final class Documents {
    static final String TITLE_PAGE = "title.xhtml";

    /** The back matter that readers know, by the name that an editor appends it under. */
    static final List<String> BACK_MATTER = List.of("bibliography", "index");

    /** A chapter that runs on begins a new file after so many characters, since small readers open long files slowly. */
    private static final int LONG_FILE = 150_000;

    private record Sheet(String name, String title, Element body) {}

    private final Language language;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, String> fileOfId = new HashMap<>();
    private final Map<String, String> titleOfChapter = new HashMap<>();

    Documents(Manuscript book, Language language) {
        this.language = language;
        sheets.add(new Sheet(TITLE_PAGE, book.title(), new Element("body").attr("epub:type", "frontmatter")));
        book.cover().ifPresent(cover -> add(cover).attr("epub:type", "titlepage"));
        int length = LONG_FILE;
        for (Chapter chapter : book.chapters()) {
            Optional<String> backMatter = BACK_MATTER.stream()
                    .filter(name -> Chapter.idOf(name).equals(chapter.id()))
                    .findFirst();
            if (!chapter.division().runsOn() || length >= LONG_FILE) {
                String name = String.format(Locale.ROOT, "text-%04d.xhtml", sheets.size());
                Element body =
                        new Element("body").attr("epub:type", backMatter.isPresent() ? "backmatter" : "bodymatter");
                sheets.add(new Sheet(name, chapter.title(), body));
                length = 0;
            }
            length += chapter.html().length();
            Element section = add(chapter);
            Division.Role role = chapter.division().role();
            if (backMatter.isPresent()) {
                // With epub:type, an index would have to follow a specification of its own.
                section.attr("role", "doc-" + backMatter.get());
            } else if (role != Division.Role.SECTION) {
                String kind = role.name().toLowerCase(Locale.ROOT);
                section.attr("epub:type", kind).attr("role", "doc-" + kind);
            }
        }
        sheets.forEach(sheet -> sheet.body().select("a[href]").forEach(this::relink));
    }

    /** The language as a well-formed tag. */
    static String tagOf(Language language) {
        return language.locale().toLanguageTag();
    }

    private Element add(Chapter chapter) {
        Element parsed = Jsoup.parseBodyFragment(chapter.html()).body();
        Element section = parsed.child(0);
        // Misnested markup can end the chapter's element early.
        section.appendChildren(List.copyOf(section.siblingNodes()));
        Xhtml.clean(section);
        Notes.mark(section);
        Language written = chapter.division()
                .page()
                .map(page -> Untranslated.sourceOf(page).site().language())
                .orElse(language);
        if (!written.code().equals(language.code())) {
            section.attr("lang", tagOf(written)).attr("dir", written.writingDirection());
        }
        if (written.writingDirection().equals("rtl")) {
            section.select("pre").attr("dir", "ltr");
        }
        Sheet sheet = sheets.get(sheets.size() - 1);
        for (Element named : section.select("[id]")) {
            if (fileOfId.putIfAbsent(named.id(), sheet.name()) != null) {
                named.removeAttr("id");
            }
        }
        titleOfChapter.put(
                chapter.id(),
                chapter.division().number().isEmpty()
                        ? chapter.title()
                        : chapter.division().number());
        sheet.body().appendChild(section.tagName("section"));
        return section;
    }

    private void relink(Element link) {
        String href = link.attr("href");
        Optional<String> target;
        if (href.startsWith(Chapter.INNER_LINK)) {
            String id = href.substring(Chapter.INNER_LINK.length());
            target = linkTo(id);
            if (link.hasClass("page-ref") && !link.hasText()) {
                // There is no page to name.
                link.text(titleOfChapter.getOrDefault(Chapter.holderOf(id), ""));
            }
        } else {
            target = WebLinks.strict(href);
        }
        target.ifPresentOrElse(
                url -> link.attr("href", url),
                () -> link.removeAttr("href").removeAttr("role").removeAttr("epub:type"));
    }

    /** The link to an element, or else to the chapter that should have held it. */
    Optional<String> linkTo(String id) {
        String found = fileOfId.containsKey(id) ? id : Chapter.holderOf(id);
        return Optional.ofNullable(fileOfId.get(found)).map(file -> file + "#" + found);
    }

    /** The matches in the whole text. */
    List<Element> select(String query) {
        return sheets.stream()
                .flatMap(sheet -> sheet.body().select(query).stream())
                .toList();
    }

    Item titlePage() {
        return write(sheets.get(0));
    }

    List<Item> text() {
        return sheets.stream().skip(1).map(this::write).toList();
    }

    private Item write(Sheet sheet) {
        return write(
                sheet.name(), sheet.title(), sheet.body(), sheet.body().selectFirst("math") == null ? "" : "mathml");
    }

    Item write(String name, String title, Element body, String properties) {
        Element html = new Element("html")
                .attr("xmlns", Xhtml.NAMESPACE)
                .attr("xmlns:epub", "http://www.idpf.org/2007/ops")
                .attr("lang", tagOf(language))
                .attr("xml:lang", tagOf(language))
                .attr("dir", language.writingDirection());
        Element head = html.appendElement("head");
        head.appendElement("title").text(title.isBlank() ? name : title);
        head.appendElement("link").attr("rel", "stylesheet").attr("href", StyleSheet.NAME);
        return new Item(name, Item.XHTML, properties, Body.of(Xhtml.write(html.appendChild(body))));
    }
}
