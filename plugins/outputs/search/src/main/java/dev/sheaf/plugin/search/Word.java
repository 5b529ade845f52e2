package dev.sheaf.plugin.search;

import java.util.List;

/**
 * A word of the site.
 *
 * @param spelling folded
 * @param term its folded stem, under which the sections that hold it are listed
 * @param keys all that finds it: the spelling, the term, and the like of "groesse" for "Größe". A pair has none
 */
record Word(String spelling, String term, List<String> keys, boolean isUnspaced) {
    /** Two stop words, or one or two characters of a script without spaces. The browser looks a pair up as a term. */
    static Word pair(String term, boolean isUnspaced) {
        return new Word(term, term, List.of(), isUnspaced);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Word word
                && spelling.equals(word.spelling)
                && term.equals(word.term)
                && keys.equals(word.keys);
    }

    /** A string remembers its hash, and a list does not. */
    @Override
    public int hashCode() {
        return spelling.hashCode();
    }

    /** One digit that stands for the spelling, and so also for one in 64 others. */
    int mark() {
        return spelling.hashCode() * 0x9e3779b1 >>> 26;
    }
}
