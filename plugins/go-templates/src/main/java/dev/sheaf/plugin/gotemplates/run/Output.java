package dev.sheaf.plugin.gotemplates.run;

import java.util.Arrays;

/** What a run has written, kept in pieces so that the text is copied once, and only if it is used. */
final class Output {
    private static final String[] NONE = {};

    private String[] pieces = NONE;
    private int count;

    void append(String text) {
        if (count == pieces.length) {
            pieces = Arrays.copyOf(pieces, Math.max(16, count * 2));
        }
        pieces[count++] = text;
    }

    String text() {
        return count == 1 ? pieces[0] : String.join("", Arrays.copyOf(pieces, count));
    }
}
