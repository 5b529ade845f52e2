package dev.sheaf.core.run;

import dev.sheaf.api.plugin.Progress;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** The figures of one build. */
public final class Tally implements Progress {
    private final Map<String, LongAdder> counts = new ConcurrentHashMap<>();
    private final Consumer<String> listener;

    public Tally(Consumer<String> listener) {
        this.listener = listener;
    }

    @Override
    public void count(String what, long amount) {
        counts.computeIfAbsent(what, key -> new LongAdder()).add(amount);
    }

    @Override
    public void say(String line) {
        listener.accept(line);
    }

    /** By name. */
    public Map<String, Long> counts() {
        Map<String, Long> sums = new TreeMap<>();
        counts.forEach((what, sum) -> sums.put(what, sum.sum()));
        return sums;
    }
}
