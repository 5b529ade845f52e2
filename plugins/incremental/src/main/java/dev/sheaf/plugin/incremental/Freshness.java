package dev.sheaf.plugin.incremental;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.function.TimeLayouts;
import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Stamps;
import dev.sheaf.api.trace.Trace;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Checks the notes of the last build against the present. */
final class Freshness {
    private final Config config;
    private final BuildRecord last;
    private final Map<String, String> bodies;
    private final Set<Note> assembly;
    private final Set<String> intact;
    private final Map<Trace, Boolean> known = new HashMap<>();
    private final Map<String, String> stamps = new HashMap<>();

    /** {@code intact} holds the output files that are still as the last build left them. */
    Freshness(Config config, BuildRecord last, Map<String, String> bodies, Set<Note> assembly, Set<String> intact) {
        this.config = config;
        this.last = last;
        this.bodies = bodies;
        this.assembly = assembly;
        this.intact = intact;
    }

    /** The files to render: the stale ones, the lists whose pagers they are, and those that provide the shared state that any of them uses. */
    Set<String> toRender() {
        Map<String, List<String>> providers = new HashMap<>();
        Map<String, String> origins = new HashMap<>();
        Deque<String> waiting = new ArrayDeque<>();
        last.renderings().forEach((file, rendering) -> {
            rendering.sequels().forEach(sequel -> origins.put(sequel, file));
            for (Note note : rendering.trace().notes()) {
                if (note.kind() == Note.Kind.PROVIDES) {
                    providers
                            .computeIfAbsent(note.name(), name -> new ArrayList<>())
                            .add(file);
                }
            }
            if (!holds(rendering.trace()) || !last.renderings().keySet().containsAll(rendering.sequels())) {
                waiting.add(file);
            }
        });
        Set<String> files = new HashSet<>();
        Notes notes = new Notes();
        while (!waiting.isEmpty()) {
            String file = waiting.remove();
            if (files.add(file)) {
                Optional.ofNullable(origins.get(file)).ifPresent(waiting::add);
                notes.visit(Objects.requireNonNull(last.renderings().get(file)).trace(), note -> {
                    if (note.kind() == Note.Kind.USES) {
                        Optional.ofNullable(providers.remove(note.name())).ifPresent(waiting::addAll);
                    }
                });
            }
        }
        return files;
    }

    private boolean holds(Trace trace) {
        Boolean holds = known.get(trace);
        if (holds == null) {
            holds = true;
            for (Note note : trace.notes()) {
                holds = holds && holds(note);
            }
            for (Trace part : trace.parts()) {
                holds = holds && holds(part);
            }
            known.put(trace, holds);
        }
        return holds;
    }

    private boolean holds(Note note) {
        String name = note.name();
        return switch (note.kind()) {
            case BODY ->
                bodies.containsKey(name)
                        && Objects.equals(bodies.get(name), last.bodies().get(name));
            case FILE ->
                note.value()
                        .equals(stamps.computeIfAbsent(
                                name, path -> Stamps.of(config.siteFolder().resolve(path))));
            case CLOCK ->
                note.value()
                        .equals(TimeLayouts.format(
                                config.now().atZone(ZoneId.of(name.substring(0, name.indexOf(' ')))),
                                name.substring(name.indexOf(' ') + 1)));
            case VARIABLE -> note.value().equals(Digests.of(config.variables().getOrDefault(name, "")));
            case OTHER -> !name.isEmpty() && assembly.contains(note);
            case WROTE, LINKED -> intact.contains(name);
            case CARRIES, USES, PROVIDES, WARNED -> true;
        };
    }
}
