package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.plugin.book.api.Chapter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that one PDF is made from.
 *
 * @param cover only a book has one
 * @param contents the markup of a book's table of contents, without page numbers
 */
public record PdfSource(
        PrintStyle design,
        String title,
        String author,
        String subject,
        String siteTitle,
        Optional<Chapter> cover,
        String contentsTitle,
        String contents,
        List<Chapter> chapters) {
    /** The chapters, after the cover if there is one. */
    public List<Chapter> everyChapter() {
        return Stream.concat(cover.stream(), chapters.stream()).toList();
    }

    /** The same for sources that give the same PDF. */
    public String key() {
        List<String> parts = new ArrayList<>(List.of(
                design.key(),
                title,
                author,
                subject,
                siteTitle,
                contentsTitle,
                contents,
                String.valueOf(cover.isPresent())));
        everyChapter()
                .forEach(chapter -> parts.add(DiskCache.key(
                        chapter.title(), chapter.html(), chapter.entries().toString())));
        return DiskCache.key(parts.toArray(String[]::new));
    }
}
