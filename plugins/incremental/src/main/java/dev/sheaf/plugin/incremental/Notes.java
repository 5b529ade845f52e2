package dev.sheaf.plugin.incremental;

import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Trace;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Walks traces, visiting each shared part once. */
final class Notes {
    private final Set<Trace> seen = ConcurrentHashMap.newKeySet();

    static Set<Note> of(Trace trace) {
        Set<Note> all = new HashSet<>();
        new Notes().visit(trace, all::add);
        return all;
    }

    /** Shows the notes of the trace and its parts, but for those of parts that this object has visited before. */
    void visit(Trace trace, Consumer<Note> visitor) {
        trace.notes().forEach(visitor);
        for (Trace part : trace.parts()) {
            if (seen.add(part)) {
                visit(part, visitor);
            }
        }
    }
}
