package dev.sheaf.plugin.epub;

import dev.sheaf.api.model.Cover;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.template.Templates;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.epub.container.Item;
import dev.sheaf.plugin.epub.xhtml.Svg;
import jakarta.inject.Inject;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The picture that stands for a book on a reader's shelf: the one that the book names, or else its title on a coloured ground. */
final class CoverPicture {
    /** How many letters of a size of 1 fill a line of the drawn cover, with room to spare for wide ones. */
    private static final int LINE = 1500;

    private final Pictures pictures;
    private final Templates templates;

    @Inject
    CoverPicture(Pictures pictures, Templates templates) {
        this.pictures = pictures;
        this.templates = templates;
    }

    Item of(Page root, Manuscript book) {
        return Cover.of(root)
                .flatMap(named -> pictures.find(root, named.link()))
                .orElseGet(() -> draw(root, book));
    }

    private Item draw(Page root, Manuscript book) {
        Locale locale = root.site().language().locale();
        int longestWord = wrap(book.title(), 1, locale).stream()
                .mapToInt(CoverPicture::widthOf)
                .max()
                .orElse(1);
        int width = Math.max(longestWord, Math.max(14, widthOf(book.title()) / 5));
        String svg = templates
                .requirePartial("sheaf/epub-cover-picture")
                .render(Map.of(
                        "lines", wrap(book.title(), width, locale),
                        "size", LINE / width,
                        "authors", wrap(String.join(", ", book.authors()), 32, locale)))
                .text();
        return Svg.clean(svg, link -> Optional.empty())
                .map(Pictures::drawing)
                .orElseThrow(() -> new SiteException(
                        "the partial sheaf/epub-cover-picture gives no drawing", "let it print one <svg> element"));
    }

    /** SVG does not break lines by itself. */
    private static List<String> wrap(String text, int width, Locale locale) {
        BreakIterator breaks = BreakIterator.getLineInstance(locale);
        breaks.setText(text);
        List<String> lines = new ArrayList<>();
        int start = 0;
        int fitting = 0;
        for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
            if (fitting > start && widthOf(text.substring(start, end).strip()) > width) {
                lines.add(text.substring(start, fitting).strip());
                start = fitting;
            }
            fitting = end;
        }
        if (!text.isBlank()) {
            lines.add(text.substring(start).strip());
        }
        return lines;
    }

    /** In letters. The characters of East Asian scripts, which begin at U+2E80, count twice. */
    private static int widthOf(String text) {
        return Math.max(1, text.codePoints().map(c -> c < 0x2E80 ? 1 : 2).sum());
    }
}
