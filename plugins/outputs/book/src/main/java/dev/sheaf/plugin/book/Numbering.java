package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.Formats;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.trace.Remembered;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/**
 * Knows each book's structure and numbers, for the web and for print alike. A chapter is counted when it is first needed, so a page
 * depends on the texts of its own chapter and of those that it refers to.
 */
final class Numbering {
    static final List<String> BOOK_FORMATS = List.of("book", "epub");

    private final Remembered<Page, Structure> books = new Remembered<>();
    private final Remembered<Page, Structure> singles = new Remembered<>();
    private final Remembered<Site, List<Page>> roots = new Remembered<>();
    private final Remembered<List<Object>, Map<String, PageNumbers>> chapters = new Remembered<>();
    private final Rendering rendering;
    private final Formats formats;
    private final Problems problems;

    @Inject
    Numbering(Rendering rendering, Formats formats, Problems problems) {
        this.rendering = rendering;
        this.formats = formats;
        this.problems = problems;
    }

    Structure book(Page root) {
        return books.get(root, key -> Structure.of(root, problems));
    }

    /** The book whose numbers a page shows on its own: the nearest above it, else any that holds it, else one of the page alone. */
    Structure usualBook(Page page) {
        Stream<Page> above = Stream.concat(Stream.of(page), Pages.above(page));
        return holding(page, above.filter(Numbering::hasBook))
                .or(() -> holding(
                        page,
                        roots
                                .get(page.site(), site -> site.everyPage().stream()
                                        .filter(Numbering::hasBook)
                                        .toList())
                                .stream()))
                .orElseGet(() -> singles.get(page, Structure::ofOne));
    }

    PageNumbers of(Structure book, Structure.Place place, Site site) {
        return chapters.get(List.of(book, place.chapter()), key -> count(book, place.chapter(), site))
                .getOrDefault(place.division().id(), PageNumbers.NONE);
    }

    private Optional<Structure> holding(Page page, Stream<Page> candidates) {
        return candidates
                .map(this::book)
                .filter(book -> book.placeOf(page).isPresent())
                .findFirst();
    }

    private static boolean hasBook(Page page) {
        return BOOK_FORMATS.stream().anyMatch(format -> page.output(format).isPresent());
    }

    /** All that has no chapter's number is counted as one, so that no two figures of a book have the same number. */
    private Map<String, PageNumbers> count(Structure book, String chapter, Site site) {
        Counter counter = new Counter(chapter, site);
        Map<String, PageNumbers> numbers = new HashMap<>();
        for (Structure.Place place : book.places()) {
            if (place.chapter().equals(chapter)) {
                Html text = place.division()
                        .page()
                        .map(page -> rendering.within(
                                page, formats.html(), () -> page.content().html()))
                        .orElse(Html.EMPTY);
                numbers.put(
                        place.division().id(),
                        counter.next(place, Jsoup.parseBodyFragment(text.text()).body()));
            }
        }
        return numbers;
    }
}
