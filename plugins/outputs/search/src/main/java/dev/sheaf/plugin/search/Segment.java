package dev.sheaf.plugin.search;

import java.util.List;

/**
 * The index of some pages in a row, in a compact form that is kept from one build to the next.
 *
 * @param sections how many each page has
 * @param slices one for each {@link Shard}
 */
record Segment(List<Integer> sections, List<Slice> slices) {
    /**
     * @param terms one word for each term, in the order of {@code postings}
     * @param postings for each term, the stored lists of its text and its names
     */
    record Slice(List<Word> words, List<Word> terms, String postings) {}
}
