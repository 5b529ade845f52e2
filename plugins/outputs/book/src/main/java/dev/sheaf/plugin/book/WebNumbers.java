package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.OutputFilter;
import dev.sheaf.api.output.RenderScope;
import dev.sheaf.api.output.Rendering;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Shows a book's numbers on its web pages. It works on the finished page, so it needs nothing of the theme. */
final class WebNumbers implements OutputFilter {
    private final Rendering rendering;
    private final Numbering numbering;
    private final NumberWriter writer;
    private final References references;

    @Inject
    WebNumbers(Rendering rendering, Numbering numbering, NumberWriter writer, References references) {
        this.rendering = rendering;
        this.numbering = numbering;
        this.writer = writer;
        this.references = references;
    }

    @Override
    public String filter(String text, Site site, PageOutput target) {
        if (!target.format().is(Format.Trait.HTML) || !BookSettings.isNumbered(site)) {
            return text;
        }
        Page page = rendering
                .current()
                .map(RenderScope::page)
                .filter(own -> own.outputs().contains(target))
                .orElse(null);
        if (page == null) {
            return text;
        }
        Structure book = numbering.usualBook(page);
        Structure.Place place = book.placeOf(page).orElseThrow();
        PageNumbers numbers = numbering.of(book, place, site);
        if (!book.isPrinted() && numbers.references().isEmpty()) {
            return text;
        }
        Edits edits = new Edits(text);
        if (book.isPrinted()) {
            Labels labels = Labels.of(site);
            String role = Labels.nameOf(place.division().role());
            title(edits.body(), page, numbers)
                    .filter(heading -> !numbers.number().isEmpty())
                    .ifPresent(heading ->
                            edits.prepend(heading, writer.number(role, numbers.number(), labels, false) + " "));
            writer.write(edits, numbers, labels);
        }
        references.fill(edits, page, book, numbers);
        return edits.result();
    }

    /** The first heading that shows the page's title, be it the theme's or the text's own. */
    private static Optional<Element> title(Element body, Page page, PageNumbers numbers) {
        Set<String> titles =
                new HashSet<>(List.of(OwnTitle.plain(PageTree.titleOf(page)), OwnTitle.plain(numbers.title())));
        return Stream.of("h1", "h2, h3")
                .flatMap(rank -> body.select(rank).stream())
                .filter(heading -> heading.closest("nav, aside") == null
                        && titles.contains(OwnTitle.plain(OwnTitle.wordsOf(heading))))
                .findFirst();
    }
}
