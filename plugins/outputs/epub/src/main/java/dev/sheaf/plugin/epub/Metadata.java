package dev.sheaf.plugin.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.data.Dates;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.epub.container.Item;
import dev.sheaf.plugin.epub.container.Publication;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** What a book says about itself to libraries and shops. Nothing in it comes from the clock. */
final class Metadata {
    /** The format demands a time of the last change, even if no page has a date. */
    private static final Instant UNDATED = Instant.parse("2000-01-01T00:00:00Z");

    private Metadata() {}

    static String titleOf(Manuscript book) {
        return book.title().isBlank()
                ? book.chapters().stream()
                        .map(Chapter::title)
                        .filter(title -> !title.isBlank())
                        .findFirst()
                        .orElse("…")
                : book.title();
    }

    static Publication describe(Page root, Manuscript book, Documents documents, List<Item> items) {
        Params settings = root.site().settings();
        Language language = root.site().language();
        Instant modified = Stream.concat(
                        Stream.of(root),
                        book.chapters().stream().flatMap(chapter -> chapter.division().page().stream()))
                .map(page -> page.dates().lastmod())
                .filter(time -> !Dates.isZero(time))
                .map(ZonedDateTime::toInstant)
                .max(Comparator.naturalOrder())
                .orElse(UNDATED);
        Map<String, List<String>> terms = Map.of(
                "title", List.of(titleOf(book)),
                "language", List.of(Documents.tagOf(language)),
                "creator", book.authors(),
                "description", List.of(book.description()),
                "publisher", List.of(settings.string("epub.publisher", "")),
                "rights", List.of(settings.string("copyright", "")));
        return new Publication(
                identifier(root), modified, terms, accessibility(documents), language.writingDirection(), items);
    }

    /** It stays the same from edition to edition, so that a reader keeps its bookmarks. */
    private static String identifier(Page root) {
        String isbn = root.params().string("isbn", "").replaceAll("[\\s-]", "");
        if (!isbn.matches("|\\d{13}|\\d{9}[\\dXx]")) {
            throw new SiteException(
                    root.params().locate("isbn"),
                    "\"" + isbn + "\" is not an ISBN",
                    "give its 10 or 13 digits, in quotes");
        }
        if (!isbn.isEmpty()) {
            return "urn:isbn:" + isbn;
        }
        // The title tells apart sites that have no base URL.
        String name = root.output(EpubFormat.NAME).orElseThrow().permalink() + " "
                + root.site().title();
        return "urn:uuid:" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
    }

    /** Claims only what the markup shows. */
    private static Map<String, List<String>> accessibility(Documents documents) {
        List<Element> pictures = documents.select("img:not([style=height:1em])");
        boolean allDescribed =
                pictures.stream().noneMatch(img -> img.attr("alt").isBlank());
        List<String> features = new ArrayList<>(
                List.of("tableOfContents", "readingOrder", "structuralNavigation", "displayTransformability"));
        if (!pictures.isEmpty() && allDescribed) {
            features.add("alternativeText");
        }
        if (!documents.select("math").isEmpty()) {
            features.add("MathML");
        }
        if (!documents.select("[role=doc-index]").isEmpty()) {
            features.add("index");
        }
        boolean mayMove = pictures.stream().anyMatch(img -> img.attr("src").endsWith(".gif"));
        return Map.of(
                "accessMode",
                pictures.isEmpty() ? List.of("textual") : List.of("textual", "visual"),
                "accessModeSufficient",
                List.of(allDescribed ? "textual" : "textual,visual"),
                "accessibilityFeature",
                features,
                "accessibilityHazard",
                List.of(mayMove ? "unknown" : "none"));
    }
}
