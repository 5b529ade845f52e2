package dev.sheaf.plugin.functions.collections;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Draws distinct numbers that depend on a seed alone. */
final class Sample {
    private Sample() {}

    /** So many numbers below {@code high}, in order, by Floyd's method. */
    static List<Long> of(long seed, int count, int high) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<Long> drawn = new TreeSet<>();
        for (long top = high - count; top < high; top++) {
            if (!drawn.add(random.nextLong(top + 1))) {
                drawn.add(top);
            }
        }
        return List.copyOf(drawn);
    }
}
