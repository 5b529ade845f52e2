package dev.sheaf.plugin.book.api;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.Html;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * One division of a book, or its cover, ready for an output format.
 *
 * @param html one {@code div} with the division's id
 * @param text the characters that it prints
 * @param entries itself, and then its headings
 * @param files what the {@link Medium} has attached to it
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public record Chapter(
        Division division, String html, String text, List<Entry> entries, Map<String, Body> files, Location at) {
    /** What a link inside the book begins with. An id follows; if no element has it, {@link #holderOf} gives the next best. */
    public static final String INNER_LINK = "https://sheaf.invalid/";

    /** The attribute in which a {@link Medium} leaves a formula as plain text. The contents keep such an element whole. */
    public static final String FORMULA = "data-formula";

    /**
     * The attribute of the {@code span.equation} around a formula whose TeX asks for numbers: one line for each row, such as {@code
     * (2.1)} or an empty one. The MathML shows them already. Any other numbered formula is followed by a {@code span.numbering}.
     */
    public static final String ROW_NUMBERS = "data-row-numbers";

    /**
     * A bookmark, which {@code isListed} also puts in the contents. The top level is 0. {@code title} is plain text and {@code
     * markup} the same with its formulas; both begin with the number, if there is one.
     */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public record Entry(String id, String title, Html markup, int level, boolean isListed) {}

    public String id() {
        return division.id();
    }

    /** Plain text, without the number. */
    public String title() {
        return division.title();
    }

    /** The id of the chapter that a page becomes. */
    public static String idOf(Page page) {
        return idOf(page.kind() + page.path());
    }

    /** The id of a chapter that has no page. */
    public static String idOf(String name) {
        return "c" + Digests.of(name).substring(0, 12);
    }

    /** The id that an element of a chapter gets, so that two chapters may have the same heading. */
    public static String anchor(String chapter, String name) {
        return chapter + "-" + Digests.of(name).substring(0, 12);
    }

    /** The id of the chapter that holds an anchor. */
    public static String holderOf(String anchor) {
        return anchor.split("-", 2)[0];
    }
}
