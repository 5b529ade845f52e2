package dev.sheaf.plugin.search;

/** Writes and reads small numbers as characters that JSON does not escape. {@code search-files.js} reads them too. */
final class Digits {
    static final int HIGHEST = 63;

    private static final String ALL = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    private static final int MORE = 32;

    private final CharSequence text;
    private int at;

    Digits(CharSequence text) {
        this.text = text;
    }

    /** Any higher value becomes {@link #HIGHEST}. */
    static char of(int value) {
        return ALL.charAt(Math.min(value, HIGHEST));
    }

    /** Five bits to a digit, the lowest first. The sixth bit says that more follow. */
    static void append(StringBuilder out, int number) {
        int rest = number;
        for (; rest >= MORE; rest /= MORE) {
            out.append(of(MORE + rest % MORE));
        }
        out.append(of(rest));
    }

    /** The lowest bits of a value, as so many digits. */
    static void append(StringBuilder out, long value, int digits) {
        for (int i = digits - 1; i >= 0; i--) {
            out.append(of((int) (value >> 6 * i) & HIGHEST));
        }
    }

    boolean hasMore() {
        return at < text.length();
    }

    int position() {
        return at;
    }

    int digit() {
        return ALL.indexOf(text.charAt(at++));
    }

    int number() {
        int digit = digit();
        return digit < MORE ? digit : digit - MORE + MORE * number();
    }

    CharSequence take(int length) {
        at += length;
        return text.subSequence(at - length, at);
    }

    void skip(int length) {
        at += length;
    }
}
