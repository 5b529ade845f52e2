package dev.sheaf.plugin.search;

import dev.sheaf.plugin.search.Analyzer.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads pages into a {@link Segment}, with the lists that {@link Term} describes. */
final class SegmentBuilder {
    private static final int KEYWORD = 0;
    private static final char EDGE = Digits.of(0);

    /** A term, and its occurrences in the section that is being read. */
    private static final class Tally {
        final Word word;
        final Term term;
        final StringBuilder marks = new StringBuilder();
        int count;

        Tally(Word word) {
            this.word = word;
            term = new Term(!word.isUnspaced());
        }
    }

    private final Analyzer analyzer;
    private final Map<String, Tally> byTerm = new HashMap<>();
    private final Map<Word, Tally> byWord = new IdentityHashMap<>();
    private final List<Word> words = new ArrayList<>();
    private final List<Tally> inSection = new ArrayList<>();
    private int section;
    private int length;

    private SegmentBuilder(Analyzer analyzer) {
        this.analyzer = analyzer;
    }

    static Segment of(List<Entry> pages, Analyzer analyzer) {
        SegmentBuilder builder = new SegmentBuilder(analyzer);
        List<Integer> sections = new ArrayList<>();
        for (Entry page : pages) {
            List<Passage> passages = page.passages();
            builder.add(page, passages);
            sections.add(passages.size());
        }
        Map<Integer, List<Word>> shards =
                builder.words.stream().collect(Collectors.groupingBy(word -> Shard.numberOf(word.term())));
        return new Segment(
                List.copyOf(sections),
                IntStream.range(0, Shard.COUNT)
                        .mapToObj(shard -> builder.slice(shards.getOrDefault(shard, List.of())))
                        .toList());
    }

    private Segment.Slice slice(List<Word> ofShard) {
        List<Word> terms = new ArrayList<>();
        StringBuilder postings = new StringBuilder();
        for (Word word : ofShard) {
            Tally tally = tally(word);
            if (tally.word == word) {
                terms.add(word);
                tally.term.text.store(postings);
                tally.term.names.store(postings);
            }
        }
        return new Segment.Slice(List.copyOf(ofShard), List.copyOf(terms), postings.toString());
    }

    private void add(Entry page, List<Passage> passages) {
        page.keywords().forEach(keyword -> addName(analyzer.read(keyword), KEYWORD, 0));
        addText(analyzer.read(page.description()));
        for (int i = 0; i < passages.size(); i++) {
            List<Group> name =
                    analyzer.read(i == 0 ? page.title() : passages.get(i).heading());
            addName(name, size(name), below(passages, i));
            addText(name);
            addText(analyzer.read(passages.get(i).text()));
            endSection();
        }
    }

    /** How many words a query needs to say all of a name. Two characters of a script without spaces make about one. */
    private static int size(List<Group> name) {
        int size = 0;
        for (Group group : name) {
            Word first = group.parts().get(0);
            if (first.isUnspaced()) {
                size += Math.max(1, group.parts().size() / 4);
            } else if (!group.isStopWord()) {
                size++;
            }
        }
        return Math.max(1, size);
    }

    private static int below(List<Passage> passages, int above) {
        int next = above + 1;
        while (next < passages.size()
                && passages.get(next).level() > passages.get(above).level()) {
            next++;
        }
        return next - above - 1;
    }

    private void addName(List<Group> name, int size, int below) {
        for (Group group : name) {
            group.wholes().forEach(whole -> addName(whole, size, below));
            int partSize =
                    group.wholes().isEmpty() ? size : size * group.parts().size();
            group.parts().forEach(part -> addName(part, partSize, below));
        }
    }

    private void addName(Word word, int size, int below) {
        tally(word)
                .term
                .names
                .add(section)
                .append(Digits.of(size))
                .append(word.mark())
                .append(Digits.of(below));
    }

    private void addText(List<Group> groups) {
        char before = EDGE;
        for (int i = 0; i < groups.size(); i++) {
            List<Word> parts = groups.get(i).parts();
            char after = markAt(groups, i + 1);
            if (groups.get(i).isStopWord()
                    && i + 1 < groups.size()
                    && groups.get(i + 1).isStopWord()) {
                count(analyzer.pair(parts.get(0), groups.get(i + 1).parts().get(0)), before, markAt(groups, i + 2));
            }
            for (Word whole : groups.get(i).wholes()) {
                count(whole, before, after);
            }
            for (int k = 0; k < parts.size(); k++) {
                count(
                        parts.get(k),
                        before,
                        k + 1 < parts.size() ? parts.get(k + 1).mark() : after);
                before = parts.get(k).mark();
            }
            length += parts.size();
        }
    }

    private static char markAt(List<Group> groups, int i) {
        return i < groups.size() ? groups.get(i).parts().get(0).mark() : EDGE;
    }

    private void count(Word word, char before, char after) {
        Tally tally = tally(word);
        if (tally.count == 0) {
            inSection.add(tally);
        }
        if (++tally.count < Term.MANY && !word.isUnspaced()) {
            tally.marks.append(before).append(after);
        }
    }

    private Tally tally(Word word) {
        Tally tally = byWord.get(word);
        if (tally == null) {
            tally = byTerm.computeIfAbsent(word.term(), term -> new Tally(word));
            byWord.put(word, tally);
            words.add(word);
        }
        return tally;
    }

    private void endSection() {
        // Below 16 words, below 32, and so on.
        int lengthClass = Math.min(7, Integer.SIZE - Integer.numberOfLeadingZeros(length / 16));
        for (Tally tally : inSection) {
            tally.term
                    .text
                    .add(section)
                    .append(Digits.of(8 * lengthClass + Math.min(tally.count, Term.MANY)))
                    .append(tally.count < Term.MANY ? tally.marks : "");
            tally.marks.setLength(0);
            tally.count = 0;
        }
        inSection.clear();
        length = 0;
        section++;
    }
}
