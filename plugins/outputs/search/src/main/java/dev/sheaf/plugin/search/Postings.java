package dev.sheaf.plugin.search;

/** A list of sections in rising order. Each is written as the step from the one before it, and then the digits that are said of it. */
final class Postings {
    private final StringBuilder digits = new StringBuilder();
    private int last;

    /** The caller appends what it says of the section. */
    StringBuilder add(int section) {
        Digits.append(digits, section - last);
        last = section;
        return digits;
    }

    CharSequence digits() {
        return digits;
    }

    /** Writes the list in the form that {@link #addStored} reads. */
    void store(StringBuilder out) {
        Digits.append(out, digits.length());
        if (!digits.isEmpty()) {
            Digits.append(out, last);
            out.append(digits);
        }
    }

    /** Adds a stored list whose sections were counted from {@code offset}. */
    void addStored(Digits in, int offset) {
        int length = in.number();
        if (length > 0) {
            int end = in.number();
            int start = in.position();
            add(offset + in.number());
            digits.append(in.take(length - (in.position() - start)));
            last = offset + end;
        }
    }
}
