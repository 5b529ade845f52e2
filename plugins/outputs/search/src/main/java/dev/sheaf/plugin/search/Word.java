package dev.sheaf.plugin.search;

import java.util.List;

/**
 * A word of the site.
 *
 * @param spelling folded
 * @param term its folded stem, under which the sections that hold it are listed
 * @param keys all that finds it: the spelling, the term, and the like of "groesse" for "Größe". Pairs of characters from a script
 *     without spaces have none, since they are looked up as terms
 */
record Word(String spelling, String term, List<String> keys) {
    boolean isUnspaced() {
        return keys.isEmpty();
    }

    /** One digit that stands for the spelling, and so also for one in 64 others. */
    char mark() {
        return Digits.of(spelling.hashCode() * 0x9e3779b1 >>> 26);
    }
}
