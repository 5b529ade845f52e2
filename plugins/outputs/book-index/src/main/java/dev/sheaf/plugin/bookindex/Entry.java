package dev.sheaf.plugin.bookindex;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A term of the index with what its marks have said so far. The root has the index's entries as its sub-entries. */
final class Entry {
    final String term;
    final Map<String, Entry> subentries = new LinkedHashMap<>();

    /** The links to its marks, with the titles of their chapters. */
    final Map<String, String> places = new LinkedHashMap<>();

    /** The terms that it refers to. */
    final Set<String> see = new LinkedHashSet<>();

    String sortedAs;

    Entry(String term) {
        this.term = term;
        this.sortedAs = term;
    }

    Entry subentry(String name) {
        return subentries.computeIfAbsent(name, Entry::new);
    }

    List<Entry> sorted(Comparator<String> alphabet) {
        return subentries.values().stream()
                .sorted(Comparator.comparing(entry -> entry.sortedAs, alphabet))
                .toList();
    }

    /** The letter that it is filed under: Ä is one of its own in Swedish but not in German. Signs and ideographs have none. */
    String initial(Comparator<String> alphabet, Locale locale) {
        int first = sortedAs.codePointAt(0);
        if (!Character.isLetter(first) || Character.isIdeographic(first)) {
            return "";
        }
        String letter = Character.toString(first);
        String base = Character.toString(
                Normalizer.normalize(letter, Normalizer.Form.NFD).codePointAt(0));
        boolean goesWithBase = alphabet.compare(letter + "a", base + "b") < 0;
        // In Czech, "ch" is a letter that follows h.
        boolean isPair = sortedAs.length() > 1
                && first < 128
                && sortedAs.charAt(1) < 128
                && alphabet.compare(sortedAs, letter + "zzzz") > 0
                && Character.isLetter(sortedAs.charAt(1));
        return (goesWithBase ? base : letter).toUpperCase(locale)
                + (isPair ? sortedAs.substring(1, 2).toLowerCase(locale) : "");
    }
}
