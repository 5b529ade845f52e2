package dev.sheaf.plugin.search;

import java.util.List;
import java.util.stream.LongStream;

/**
 * The sections that hold one term, and their form in a row of the index: {@code term forms text names}.
 *
 * <p>In {@code text}, a section has one digit: eight times the class of its length, plus how often it holds the term. The marks of the
 * words before and after each occurrence follow, which let the browser find phrases with few pages fetched. A first letter says what is
 * written: {@code n} all of this, {@code s} no marks, and {@code d} only the counts, of all sections, two to a digit.
 *
 * <p>In {@code names}, a title, heading or keyword has three digits: its size in words (0 for a keyword), the mark of the term's
 * spelling in it, and how many of the following sections stand below it.
 */
final class Term {
    /** A count that means this many or more, and has no marks. */
    static final int MANY = 7;

    /** Longer lists, in bytes, lose their details, since a query fetches them whole. */
    private static final int LONGEST_TEXT = 14_000;

    private static final int LONGEST_NAMES = 6_000;

    private static final int NAME_DIGITS = 3;
    private static final int SIZE_SHIFT = 12;
    private static final int SECTION_SHIFT = 18;

    final Postings text = new Postings();
    final Postings names = new Postings();
    private final boolean hasMarks;

    Term(boolean hasMarks) {
        this.hasMarks = hasMarks;
    }

    /** The sections that hold any of these compounds, as those of one of their parts. */
    static Term inside(List<Term> compounds) {
        Term part = new Term(false);
        compounds.stream()
                .flatMapToLong(Term::counts)
                .sorted()
                .forEach(entry -> Digits.append(part.text.add(section(entry)), entry, 1));
        compounds.stream().flatMapToLong(Term::nameEntries).sorted().forEach(part::addName);
        return part;
    }

    /** Grows with the logarithm of how much the site says of it. */
    int weight() {
        return Integer.SIZE
                - Integer.numberOfLeadingZeros(
                        text.digits().length() + 8 * names.digits().length());
    }

    /** The last two fields of its row, in an index of so many sections. */
    String lists(int sections) {
        return textList(sections) + " " + nameList();
    }

    private String textList(int sections) {
        if (text.digits().length() <= LONGEST_TEXT) {
            return (hasMarks ? "n" : "s") + text.digits();
        }
        Postings sparse = new Postings();
        int[] counts = new int[sections + 1];
        counts().forEach(entry -> {
            Digits.append(sparse.add(section(entry)), entry, 1);
            counts[section(entry)] = (int) entry & MANY;
        });
        if (sparse.digits().length() <= sections / 2) {
            return "s" + sparse.digits();
        }
        StringBuilder dense = new StringBuilder("d");
        for (int section = 0; section < sections; section += 2) {
            dense.append(Digits.of(8 * counts[section] + counts[section + 1]));
        }
        return dense.toString();
    }

    /** A word that is in thousands of names says little about a long one, and counts as text there. */
    private CharSequence nameList() {
        if (names.digits().length() <= LONGEST_NAMES) {
            return names.digits();
        }
        Term fewer = new Term(false);
        nameEntries()
                .filter(entry -> (entry >> SIZE_SHIFT & Digits.HIGHEST) <= 1)
                .forEach(fewer::addName);
        return fewer.names.digits();
    }

    private LongStream counts() {
        LongStream.Builder entries = LongStream.builder();
        long section = 0;
        for (Digits in = new Digits(text.digits()); in.hasMore(); ) {
            section += in.number();
            int digit = in.digit();
            entries.add(section << SECTION_SHIFT | digit);
            in.skip(hasMarks ? 2 * ((digit & MANY) % MANY) : 0);
        }
        return entries.build();
    }

    private LongStream nameEntries() {
        LongStream.Builder entries = LongStream.builder();
        long section = 0;
        for (Digits in = new Digits(names.digits()); in.hasMore(); ) {
            section += in.number();
            long entry = section;
            for (int i = 0; i < NAME_DIGITS; i++) {
                entry = entry << 6 | in.digit();
            }
            entries.add(entry);
        }
        return entries.build();
    }

    private void addName(long entry) {
        Digits.append(names.add(section(entry)), entry, NAME_DIGITS);
    }

    /** An entry is a section's number above three digits, so that entries sort by section. */
    private static int section(long entry) {
        return (int) (entry >> SECTION_SHIFT);
    }
}
