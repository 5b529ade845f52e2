package dev.sheaf.plugin.search;

import java.util.Arrays;

/**
 * For each term's number, its occurrences in order. They are chained in one array: with an object for each term, waiting for memory
 * took most of the time of indexing.
 */
final class Occurrences {
    /** Takes one occurrence. */
    interface Reader {
        void take(int section, int value);
    }

    private static final int SECTION = 1;
    private static final int VALUE = 2;
    private static final int WIDTH = 3;

    /** For each term, where its first and its last occurrence lie; 0 if it has none. */
    private int[] ends = new int[0];
    /** For each occurrence, where its term's next one lies, its section and its value. */
    private int[] chain = new int[0];

    private int free = WIDTH;

    void add(int term, int section, int value) {
        if (2 * term >= ends.length) {
            ends = Arrays.copyOf(ends, 4 * term + 2);
        }
        if (free >= chain.length) {
            chain = Arrays.copyOf(chain, 2 * free);
        }
        if (ends[2 * term] == 0) {
            ends[2 * term] = free;
        } else {
            chain[ends[2 * term + 1]] = free;
        }
        ends[2 * term + 1] = free;
        chain[free + SECTION] = section;
        chain[free + VALUE] = value;
        free += WIDTH;
    }

    void read(int term, Reader reader) {
        for (int at = 2 * term < ends.length ? ends[2 * term] : 0; at != 0; at = chain[at]) {
            reader.take(chain[at + SECTION], chain[at + VALUE]);
        }
    }
}
