package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.Html;
import java.util.List;
import java.util.Map;

/**
 * One page of the site, or a cover, ready for print.
 *
 * @param id the start of every id in its markup; all chapters' ids have one length
 * @param text the characters that it prints
 * @param files the pictures that its markup names. Their addresses follow from their content
 */
public record Chapter(
        String id, String title, String html, String text, List<Entry> entries, Map<String, Body> files, Location at) {
    /** What a link inside the PDF begins with until the pages are known. An id follows. */
    public static final String INNER_LINK = "https://sheaf.invalid/";

    /** A bookmark, which {@code isListed} also puts in the contents. The top level is 0. {@code markup} is the title with its formulas drawn. */
    public record Entry(String id, String title, Html markup, int level, boolean isListed) {}

    static String idOf(Page page) {
        return "c" + Digests.of(page.kind() + page.path()).substring(0, 12);
    }

    /** The id that an element of a chapter gets, so that two chapters may have the same heading. */
    static String anchor(String chapter, String name) {
        return chapter + "-" + Digests.of(name).substring(0, 12);
    }

    /** The id of the chapter that holds an anchor. */
    public static String holderOf(String anchor) {
        return anchor.split("-", 2)[0];
    }
}
