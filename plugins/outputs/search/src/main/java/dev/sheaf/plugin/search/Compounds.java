package dev.sheaf.plugin.search;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Finds the site's words inside its longer ones, such as "Schatten" in "Erdschatten". The site is its own dictionary. */
final class Compounds {
    private static final int SHORTEST_PART = 4;
    private static final int SHORTEST_REST = 3;

    private Compounds() {}

    /** For each term that is a part of others, those others. */
    static Map<String, Set<String>> byPart(Collection<Word> words, Set<String> stopWords) {
        Map<String, String> terms = new HashMap<>();
        Set<String> beginnings = new HashSet<>();
        for (Word word : words) {
            if (word.term().length() >= SHORTEST_PART
                    && word.spelling().length() >= SHORTEST_PART
                    && !stopWords.contains(word.spelling())) {
                for (String key : word.keys()) {
                    terms.merge(key, word.term(), (one, other) -> one.compareTo(other) < 0 ? one : other);
                    beginnings.add(key.substring(0, Math.min(key.length(), SHORTEST_PART)));
                }
            }
        }
        Map<String, Set<String>> compounds = new HashMap<>();
        for (Word word : words) {
            String spelling = word.spelling();
            // A part must lie mostly in the stem, or "ende" would be one of "laufende".
            int lastStart = Math.min(word.term().length(), spelling.length()) - SHORTEST_PART;
            for (int start = 0; start <= lastStart; start += start == 0 ? SHORTEST_REST : 1) {
                if (!beginnings.contains(spelling.substring(start, start + SHORTEST_PART))) {
                    continue;
                }
                int longest = start == 0 ? word.term().length() - SHORTEST_REST : spelling.length();
                for (int end = Math.min(longest, spelling.length()); end >= start + SHORTEST_PART; end--) {
                    String part = terms.get(spelling.substring(start, end));
                    // Four letters stand in the middle of too many words by chance.
                    boolean isLikely = start == 0 || end >= word.term().length() || end - start > SHORTEST_PART;
                    if (part != null && isLikely && !part.equals(word.term())) {
                        compounds.computeIfAbsent(part, key -> new HashSet<>()).add(word.term());
                        break;
                    }
                }
            }
        }
        return compounds;
    }
}
