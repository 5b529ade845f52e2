package dev.sheaf.plugin.pdf.compose;

import java.util.Locale;

/** The rules of {@code pdf.twoSided}. They come before the site's, and are just specific enough to beat the one-sided ones. */
final class Spreads {
    private Spreads() {}

    /** To CSS an odd page is always {@code :right}, although it lies on the left of a book that is read from right to left. */
    static String css(Paper paper, boolean isRightToLeft) {
        return String.format(
                Locale.ROOT,
                """
                @page :right {
                  @top-%3$s { content: none } @top-%4$s { content: element(chapter) }
                  @bottom-center { content: none } @bottom-%4$s { content: counter(page); %5$s }
                }
                @page :left {
                  margin-left: %1$.2fpt; margin-right: %2$.2fpt;
                  @top-%3$s { content: element(book) } @top-%4$s { content: none }
                  @bottom-center { content: none } @bottom-%3$s { content: counter(page); %5$s }
                }
                div.running-book { text-align: %3$s }
                div.running-chapter { text-align: %4$s }
                .book-contents[id], .book-contents[id] + * { page-break-before: right }
                div.chapter + .as-part, div.chapter + .as-chapter { page-break-before: right }
                body div.chapter.runs-on { page-break-before: auto }
                """,
                paper.right(),
                paper.left(),
                isRightToLeft ? "right" : "left",
                isRightToLeft ? "left" : "right",
                "font-family: sans-serif; font-size: 9pt; color: #000");
    }
}
