package dev.sheaf.plugin.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns text of one language into words. It serves one build, on any thread. */
final class Analyzer {
    /** A word with what indexing needs of it at each occurrence. The numbers hold for this analyzer only. */
    record Known(Word word, int number, int termNumber, int mark) {}

    /**
     * The words of one {@link Token}.
     *
     * @param first the first of the parts
     * @param whole the word that the parts form, if there are several
     */
    record Group(Known first, List<Known> parts, @Nullable Known whole, boolean isStopWord) {}

    private static final int LONGEST = 64;
    private static final Pattern UNSTEMMED = Pattern.compile("[-\\u2010\\u2011\\p{Cf}]");
    private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\p{M}]+");

    private final SearchLanguage language;
    private final SortedSet<String> stopWords;
    private final Map<String, List<Group>> groups = new ConcurrentHashMap<>();
    private final Map<String, Known> words = new ConcurrentHashMap<>();
    private final Map<String, Integer> termNumbers = new ConcurrentHashMap<>();
    private final AtomicInteger numbers = new AtomicInteger();

    Analyzer(SearchLanguage language) {
        this.language = language;
        stopWords = language.stopWords();
    }

    SearchLanguage language() {
        return language;
    }

    Set<String> stopWords() {
        return stopWords;
    }

    /** Most of what stands between two spaces comes again and again, so it is analysed once. */
    List<Group> read(String text) {
        List<Group> all = new ArrayList<>();
        for (String chunk : text.split(" ")) {
            all.addAll(chunk.length() > LONGEST ? analyse(chunk) : groups.computeIfAbsent(chunk, this::analyse));
        }
        return all;
    }

    /** Two stop words in a row. Each alone stands in too many sections to narrow a phrase down. */
    Known pair(Known first, Known second) {
        return words.computeIfAbsent(
                first.word().spelling() + "," + second.word().spelling(), pair -> known(Word.pair(pair, false)));
    }

    private List<Group> analyse(String chunk) {
        List<Group> found = new ArrayList<>();
        for (Token token : Token.allIn(chunk)) {
            List<Known> parts = token.isUnspaced() ? characters(token.text()) : words(token.parts());
            if (!parts.isEmpty()) {
                boolean isJoined = parts.size() > 1 && !token.isUnspaced();
                List<Known> whole = isJoined ? words(List.of(token.text())) : List.of();
                boolean isStopWord = parts.size() == 1
                        && !token.isUnspaced()
                        && stopWords.contains(parts.get(0).word().spelling());
                found.add(
                        new Group(parts.get(0), List.copyOf(parts), whole.isEmpty() ? null : whole.get(0), isStopWord));
            }
        }
        return List.copyOf(found);
    }

    /** Each character, and each pair of neighbours. */
    private List<Known> characters(String run) {
        int[] points = Token.fold(run).codePoints().toArray();
        List<Known> pairs = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            for (int length = 1; length <= 2 && i + length <= points.length; length++) {
                pairs.add(words.computeIfAbsent(new String(points, i, length), pair -> known(Word.pair(pair, true))));
            }
        }
        return pairs;
    }

    private List<Known> words(List<String> written) {
        return written.stream()
                .filter(text -> text.length() <= LONGEST)
                .map(text -> words.computeIfAbsent(text, key -> known(word(key))))
                .filter(known -> !known.word().spelling().isEmpty())
                .toList();
    }

    /** A term has the number of its first word. */
    private Known known(Word word) {
        int number = numbers.getAndIncrement();
        return new Known(word, number, termNumbers.computeIfAbsent(word.term(), term -> number), word.mark());
    }

    private Word word(String written) {
        String spelling = Token.fold(written);
        String lower = Normalizer.normalize(UNSTEMMED.matcher(written).replaceAll(""), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        String stem = LETTERS.matcher(lower).matches() ? Token.fold(language.stem(lower)) : "";
        String term = stem.isEmpty() ? spelling : stem;
        String spelledOut = lower.replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ø", "oe")
                .replace("ü", "ue")
                .replace("å", "aa");
        // Arabic writes its article in front, where the browser's rule for unknown endings does not look.
        boolean takesArticle = language.code().equals("ar") && term.matches("\\p{IsArabic}{3,}");
        return new Word(
                spelling,
                term,
                Stream.of(
                                spelling,
                                term,
                                spelledOut.equals(lower) ? spelling : Token.fold(spelledOut),
                                takesArticle ? "\u0627\u0644" + term : term)
                        .distinct()
                        .toList(),
                false);
    }
}
