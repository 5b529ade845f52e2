package dev.sheaf.plugin.search;

import dev.sheaf.plugin.search.Segment.Slice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Some of the terms of all pages, with their sorted rows in the tables of the {@link Index}. An edit changes few shards. */
record Shard(
        List<Word> words, Map<String, Term> terms, List<String> termRows, List<String> wordRows, List<String> endRows) {
    static final int COUNT = 251;

    /** Terms that begin alike share a shard, so that the rows of all shards are quickly sorted. */
    static int numberOf(String term) {
        return (31 * term.charAt(0) + (term.length() > 1 ? term.charAt(1) : 0)) % COUNT;
    }

    /** @param offsets the first section of each slice, and then the number of all sections */
    static Shard of(List<Slice> slices, List<Integer> offsets) {
        Map<String, Term> terms = new HashMap<>();
        Set<Word> words = new HashSet<>();
        for (int i = 0; i < slices.size(); i++) {
            words.addAll(slices.get(i).words());
            Digits postings = new Digits(slices.get(i).postings());
            for (Word word : slices.get(i).terms()) {
                Term term = terms.computeIfAbsent(word.term(), name -> new Term(!word.isUnspaced()));
                term.text.addStored(postings, offsets.get(i));
                term.names.addStored(postings, offsets.get(i));
            }
        }
        Shard shard = new Shard(List.copyOf(words), terms, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, Set<String>> forms = new HashMap<>();
        for (Word word : words) {
            shard.addRows(word);
            if (!word.spelling().equals(word.term())) {
                forms.computeIfAbsent(word.term(), term -> new TreeSet<>()).add(word.spelling());
            }
        }
        int sections = offsets.get(slices.size());
        terms.forEach((name, term) -> shard.termRows.add(
                name + " " + String.join(",", forms.getOrDefault(name, Set.of())) + " " + term.lists(sections)));
        List.of(shard.termRows, shard.wordRows, shard.endRows).forEach(rows -> rows.sort(null));
        return shard;
    }

    Term term(String name) {
        return Objects.requireNonNull(terms.get(name));
    }

    private void addRows(Word word) {
        char weight = Digits.of(term(word.term()).weight());
        for (String key : word.keys()) {
            int shared = Math.min(Table.shared(key, word.term()), Digits.HIGHEST);
            shared -= shared > 0 && Character.isHighSurrogate(key.charAt(shared - 1)) ? 1 : 0;
            String rest = " " + weight + Digits.of(shared) + word.term().substring(shared);
            wordRows.add(key + rest);
            endRows.add(new StringBuilder(key).reverse() + rest);
        }
    }
}
