package dev.sheaf.plugin.search;

import dev.sheaf.plugin.search.Analyzer.Group;
import dev.sheaf.plugin.search.Analyzer.Known;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads pages into a {@link Segment}, with the lists that {@link Term} describes. */
final class SegmentBuilder {
    private static final int KEYWORD = 0;
    /** The mark before a text's first word and after its last. */
    private static final int EDGE = 0;

    private final Analyzer analyzer;
    private final List<Known> words = new ArrayList<>();
    private final BitSet seenWords = new BitSet();
    private final BitSet storedTerms = new BitSet();
    // Their values are the digits that the lists will hold, six bits each.
    private final Occurrences inText = new Occurrences();
    private final Occurrences inNames = new Occurrences();
    /** Of each finished section: 0 below 16 words, 1 below 32, and so on. */
    private final List<Integer> lengthClasses = new ArrayList<>();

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
        Map<Integer, List<Known>> shards = builder.words.stream()
                .collect(Collectors.groupingBy(
                        known -> Shard.numberOf(known.word().term())));
        return new Segment(
                List.copyOf(sections),
                IntStream.range(0, Shard.COUNT)
                        .mapToObj(shard -> builder.slice(shards.getOrDefault(shard, List.of())))
                        .toList());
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
            lengthClasses.add(Math.min(7, Integer.SIZE - Integer.numberOfLeadingZeros(length / 16)));
            length = 0;
        }
    }

    /** How many words a query needs to say all of a name. Two characters of a script without spaces make about one. */
    private static int size(List<Group> name) {
        int size = 0;
        for (Group group : name) {
            if (group.first().word().isUnspaced()) {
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
            Known whole = group.whole();
            if (whole != null) {
                addName(whole, size, below);
            }
            int partSize = whole == null ? size : size * group.parts().size();
            group.parts().forEach(part -> addName(part, partSize, below));
        }
    }

    private void addName(Known word, int size, int below) {
        note(inNames, word, Math.min(size, Digits.HIGHEST) << 12 | word.mark() << 6 | Math.min(below, Digits.HIGHEST));
    }

    private void addText(List<Group> groups) {
        int before = EDGE;
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            int after = markAt(groups, i + 1);
            if (group.isStopWord() && i + 1 < groups.size() && groups.get(i + 1).isStopWord()) {
                note(
                        inText,
                        analyzer.pair(group.first(), groups.get(i + 1).first()),
                        before << 6 | markAt(groups, i + 2));
            }
            Known whole = group.whole();
            if (whole != null) {
                note(inText, whole, before << 6 | after);
            }
            List<Known> parts = group.parts();
            for (int k = 0; k < parts.size(); k++) {
                note(
                        inText,
                        parts.get(k),
                        before << 6 | (k + 1 < parts.size() ? parts.get(k + 1).mark() : after));
                before = parts.get(k).mark();
            }
            length += parts.size();
        }
    }

    private static int markAt(List<Group> groups, int i) {
        return i < groups.size() ? groups.get(i).first().mark() : EDGE;
    }

    private void note(Occurrences occurrences, Known word, int digits) {
        if (!seenWords.get(word.number())) {
            seenWords.set(word.number());
            words.add(word);
        }
        occurrences.add(word.termNumber(), lengthClasses.size(), digits);
    }

    private Segment.Slice slice(List<Known> ofShard) {
        List<Word> terms = new ArrayList<>();
        StringBuilder stored = new StringBuilder();
        for (Known known : ofShard) {
            if (!storedTerms.get(known.termNumber())) {
                storedTerms.set(known.termNumber());
                terms.add(known.word());
                TextList text = new TextList(!known.word().isUnspaced());
                inText.read(known.termNumber(), text);
                text.finish().store(stored);
                Postings names = new Postings();
                inNames.read(known.termNumber(), (section, digits) -> Digits.append(names.add(section), digits, 3));
                names.store(stored);
            }
        }
        return new Segment.Slice(ofShard.stream().map(Known::word).toList(), List.copyOf(terms), stored.toString());
    }

    /** Joins the occurrences in each section into one item. */
    private final class TextList implements Occurrences.Reader {
        private final Postings list = new Postings();
        private final StringBuilder marks = new StringBuilder();
        private final boolean hasMarks;
        private int section;
        private int count;

        TextList(boolean hasMarks) {
            this.hasMarks = hasMarks;
        }

        @Override
        public void take(int next, int digits) {
            if (next != section) {
                finish();
                section = next;
            }
            if (++count < Term.MANY && hasMarks) {
                Digits.append(marks, digits, 2);
            }
        }

        Postings finish() {
            if (count > 0) {
                list.add(section)
                        .append(Digits.of(8 * lengthClasses.get(section) + Math.min(count, Term.MANY)))
                        .append(count < Term.MANY ? marks : "");
            }
            marks.setLength(0);
            count = 0;
            return list;
        }
    }
}
