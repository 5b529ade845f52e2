package dev.sheaf.plugin.graph;

import dev.sheaf.api.trace.Note;
import dev.sheaf.plugin.graph.api.BuildRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which shared state some renderings used, and what they put into it. */
final class SharedState {
    private final Set<String> used = ConcurrentHashMap.newKeySet();
    private final Map<String, List<String>> provided = new ConcurrentHashMap<>();

    private final Map<String, String> claimed = new ConcurrentHashMap<>();

    SharedState() {}

    SharedState(Collection<BuildRecord.Rendering> renderings, Notes notes) {
        renderings.forEach(rendering -> notes.visit(rendering.trace(), this::add));
        provided.values().forEach(Collections::sort);
    }

    void add(Note note) {
        if (note.kind() == Note.Kind.USES) {
            used.add(note.name());
        } else if (note.kind() == Note.Kind.CLAIMS) {
            claimed.put(note.name(), note.value());
        } else if (note.kind() == Note.Kind.PROVIDES) {
            provided.computeIfAbsent(note.name(), name -> Collections.synchronizedList(new ArrayList<>()))
                    .add(note.value());
        }
    }

    Set<String> used() {
        return used;
    }

    boolean provides(String name) {
        return provided.containsKey(name);
    }

    /** Whether the renderings of both put the same values into this state. */
    boolean providesTheSame(String name, SharedState other) {
        return Objects.equals(provided.get(name), other.provided.get(name));
    }

    /** Whether these new renderings missed nothing from the kept ones, and contradict none of their claims. */
    boolean fits(SharedState kept) {
        return used.stream().noneMatch(kept.provided::containsKey)
                && claimed.entrySet().stream().allMatch(claim -> claim.getValue()
                        .equals(kept.claimed.getOrDefault(claim.getKey(), claim.getValue())));
    }
}
