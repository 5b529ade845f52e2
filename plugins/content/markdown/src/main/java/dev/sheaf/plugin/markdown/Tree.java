package dev.sheaf.plugin.markdown;

import java.util.List;

/**
 * A parsed text.
 *
 * @param footnotes those that are referred to, in order
 * @param ids those of headings and terms, in order
 */
record Tree(Part root, List<Part> headings, List<Part> footnotes, List<String> ids, Definitions definitions) {}
