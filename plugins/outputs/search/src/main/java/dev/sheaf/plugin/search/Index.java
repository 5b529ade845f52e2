package dev.sheaf.plugin.search;

import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.text.JsonText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes the files that a query reads, for one language: pages become {@link Segment}s, those {@link Shard}s, and those tables.
 * Sections are numbered through all pages. There are three tables:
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

    private final String name;
    private final Analyzer analyzer;
    private final KeptParts kept;
    private final Workers workers;

    /** @param name tells it from the indexes of other languages */
    Index(String name, SearchLanguage language, KeptParts kept, Workers workers) {
        this.name = name + " ";
        this.kept = kept;
        this.workers = workers;
        analyzer = new Analyzer(language);
    }

    /** Hands over all files but those of the pages, and gives the table of contents. */
    String write(List<PageGroup> groups, Consumer<IndexFile> out) {
        List<Segment> segments = inParallel(groups.size(), i -> segment(groups.get(i)));
        StringBuilder sectionsOfPages = new StringBuilder();
        List<Integer> offsets = new ArrayList<>(List.of(0));
        int sections = 0;
        for (Segment segment : segments) {
            for (int count : segment.sections()) {
                Digits.append(sectionsOfPages, count);
                sections += count;
            }
            offsets.add(sections);
        }
        List<Shard> shards = inParallel(Shard.COUNT, number -> shard(number, segments, offsets));
        List<String> termRows = rows(shards, Shard::termRows);
        if (analyzer.language().hasCompounds()) {
            termRows.addAll(compoundRows(shards, sections));
        }
        Map<String, Object> contents = new LinkedHashMap<>();
        contents.put("stopWords", String.join(" ", analyzer.stopWords()));
        contents.put("hasCompounds", analyzer.language().hasCompounds());
        contents.put("sections", sectionsOfPages);
        contents.put("words", table("words", rows(shards, Shard::wordRows), WORDS_FILE, out));
        contents.put("ends", table("ends", rows(shards, Shard::endRows), WORDS_FILE, out));
        contents.put("terms", table("terms", termRows, TERMS_FILE, out));
        contents.put("pagesOfAList", PAGES_OF_A_LIST);
        contents.put(
                "lists",
                lists(groups.stream().flatMap(group -> group.pages().stream()).toList(), out));
        return JsonText.compact().write(contents);
    }

    private <T> List<T> inParallel(int count, IntFunction<T> work) {
        List<Integer> numbers = IntStream.range(0, count).boxed().toList();
        Map<Integer, T> results = new ConcurrentHashMap<>();
        workers.forEach(numbers, number -> results.put(number, work.apply(number)));
        return numbers.stream().map(results::get).toList();
    }

    private Segment segment(PageGroup group) {
        return kept.segments.get(
                name + group.name(),
                List.of(analyzer.language(), group.digest()),
                () -> SegmentBuilder.of(group.pages(), analyzer));
    }

    private Shard shard(int number, List<Segment> segments, List<Integer> offsets) {
        List<Segment.Slice> slices =
                segments.stream().map(segment -> segment.slices().get(number)).toList();
        return kept.shards.get(name + number, List.of(slices, offsets), () -> Shard.of(slices, offsets));
    }

    private static List<String> rows(List<Shard> shards, Function<Shard, List<String>> ofShard) {
        List<String> rows = new ArrayList<>();
        shards.forEach(shard -> rows.addAll(ofShard.apply(shard)));
        return rows;
    }

    private List<String> compoundRows(List<Shard> shards, int sections) {
        List<Word> words =
                shards.stream().flatMap(shard -> shard.words().stream()).toList();
        List<String> rows = new ArrayList<>();
        Compounds.byPart(words, analyzer.stopWords()).forEach((part, compounds) -> {
            List<Term> terms = compounds.stream()
                    .map(term -> shards.get(Shard.numberOf(term)).term(term))
                    .toList();
            rows.add(part + "!  " + Term.inside(terms).lists(sections));
        });
        return rows;
    }

    private static List<String> table(String kind, List<String> rows, int fileLength, Consumer<IndexFile> out) {
        Table table = Table.of(kind, rows, fileLength);
        table.files().forEach(out);
        return table.contents();
    }

    private static String lists(List<Entry> pages, Consumer<IndexFile> out) {
        StringBuilder digests = new StringBuilder();
        for (int first = 0; first < pages.size(); first += PAGES_OF_A_LIST) {
            IndexFile list = new IndexFile(
                    "list",
                    pages.subList(first, Math.min(pages.size(), first + PAGES_OF_A_LIST)).stream()
                            .map(Entry::digest)
                            .collect(Collectors.joining("", "\"", "\"")));
            out.accept(list);
            digests.append(list.digest());
        }
        return digests.toString();
    }
}
