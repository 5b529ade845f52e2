package dev.sheaf.plugin.book;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The numbers of one page in one book.
 *
 * @param number that of the page itself; empty if it has none
 * @param title the page's, or the heading with which its text gives it
 * @param byKey for each {@link Target#key()}, the numbers of the targets that have it, in order. A formula has one for each row, and
 *     anything else one; empty text stands for none
 * @param byId what can be linked in the page's text; that which has no number has an empty one
 * @param references the links that the text leaves empty, as they are written
 */
record PageNumbers(
        String number,
        String title,
        Map<String, List<List<String>>> byKey,
        Map<String, Named> byId,
        Set<String> references) {
    static final PageNumbers NONE = new PageNumbers("", "", Map.of(), Map.of(), Set.of());

    /** Stands for the page as a whole. */
    static final Named TITLE = new Named("title", "", "");

    /**
     * How a cross-reference calls something.
     *
     * @param label the name of a word in {@link Labels}
     * @param title stands in if there is no number
     */
    record Named(String label, String number, String title) {}
}
