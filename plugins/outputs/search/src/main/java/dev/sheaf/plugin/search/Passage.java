package dev.sheaf.plugin.search;

/**
 * A section: a page's text from one heading to the next.
 *
 * @param anchor the heading's id; empty before the first heading
 * @param level the heading's level; 0 before the first heading
 */
record Passage(String anchor, int level, String heading, String text) {}
