package dev.sheaf.plugin.search;

import dev.sheaf.api.text.JsonText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Joins the segments of one language into the files that a query reads. Sections are numbered through all pages. There are three tables:
 *
 * <ul>
 *   <li>{@code words} leads from each of a {@link Word}'s keys to its term, so the browser needs no stemmer. A row is the key, a space, the
 *       term's weight, how many characters the term shares with the key, and its other characters.
 *   <li>{@code ends} is the same with the keys reversed, for the end of a compound and for an error early in a word.
 *   <li>{@code terms} has the rows that {@link Term} describes. The compounds that hold a term follow it, under its name with a "!". Two stop words in a row are a
 *       term too, with a comma between them.
 * </ul>
 *
 * A {@code list} names the files of some pages in a row.
 */
final class Index {
    private static final int TERMS_FILE = 12_000;
    private static final int WORDS_FILE = 4_000;
    private static final int PAGES_OF_A_LIST = 64;

    private final Map<String, Term> terms = new HashMap<>();
    private final Set<Word> words = new HashSet<>();
    private final StringBuilder sectionsOfPages = new StringBuilder();
    private final Analyzer analyzer;
    private int sections;

    Index(List<Segment> segments, Analyzer analyzer) {
        this.analyzer = analyzer;
        segments.forEach(this::add);
    }

    private void add(Segment segment) {
        words.addAll(segment.words());
        Digits postings = new Digits(segment.postings());
        for (Word word : segment.terms()) {
            Term term = terms.computeIfAbsent(word.term(), name -> new Term(!word.isUnspaced()));
            term.text.addStored(postings, sections);
            term.names.addStored(postings, sections);
        }
        for (int count : segment.sections()) {
            Digits.append(sectionsOfPages, count);
            sections += count;
        }
    }

    /** Hands over all files but those of the pages, and gives the table of contents. */
    String write(List<Entry> pages, Consumer<IndexFile> out) {
        Map<String, Object> contents = new LinkedHashMap<>();
        contents.put("stopWords", String.join(" ", analyzer.stopWords()));
        contents.put("hasCompounds", analyzer.language().hasCompounds());
        contents.put("sections", sectionsOfPages);
        for (String kind : List.of("words", "ends", "terms")) {
            Table table = kind.equals("terms")
                    ? Table.of(kind, termRows(), TERMS_FILE)
                    : Table.of(kind, wordRows(kind.equals("ends")), WORDS_FILE);
            table.files().forEach(out);
            contents.put(kind, table.contents());
        }
        StringBuilder lists = new StringBuilder();
        for (int first = 0; first < pages.size(); first += PAGES_OF_A_LIST) {
            IndexFile list = new IndexFile(
                    "list",
                    pages.subList(first, Math.min(pages.size(), first + PAGES_OF_A_LIST)).stream()
                            .map(Entry::digest)
                            .collect(Collectors.joining("", "\"", "\"")));
            out.accept(list);
            lists.append(list.digest());
        }
        contents.put("pagesOfAList", PAGES_OF_A_LIST);
        contents.put("lists", lists);
        return JsonText.compact().write(contents);
    }

    private List<String> wordRows(boolean isReversed) {
        List<String> rows = new ArrayList<>();
        for (Word word : words) {
            char weight = Digits.of(term(word.term()).weight());
            for (String key : word.keys()) {
                int shared = Math.min(Table.shared(key, word.term()), Digits.HIGHEST);
                shared -= shared > 0 && Character.isHighSurrogate(key.charAt(shared - 1)) ? 1 : 0;
                rows.add((isReversed ? new StringBuilder(key).reverse() : key) + " " + weight + Digits.of(shared)
                        + word.term().substring(shared));
            }
        }
        return rows;
    }

    private List<String> termRows() {
        Map<String, Set<String>> forms = new HashMap<>();
        for (Word word : words) {
            if (!word.spelling().equals(word.term())) {
                forms.computeIfAbsent(word.term(), term -> new TreeSet<>()).add(word.spelling());
            }
        }
        List<String> rows = new ArrayList<>();
        terms.forEach((name, term) -> rows.add(
                name + " " + String.join(",", forms.getOrDefault(name, Set.of())) + " " + term.lists(sections)));
        if (analyzer.language().hasCompounds()) {
            Compounds.byPart(words, analyzer.stopWords())
                    .forEach((part, compounds) -> rows.add(part + "!  "
                            + Term.inside(compounds.stream().map(this::term).toList())
                                    .lists(sections)));
        }
        return rows;
    }

    private Term term(String name) {
        return Objects.requireNonNull(terms.get(name));
    }
}
