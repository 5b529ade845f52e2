package dev.sheaf.plugin.graph;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.function.TimeLayouts;
import dev.sheaf.api.output.WrittenFiles;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.trace.Fact;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Stamps;
import dev.sheaf.api.trace.Trace;
import dev.sheaf.plugin.graph.api.BuildRecord;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Checks what the last build read against the present. A fault is the first thing that no longer holds, in words. */
final class Freshness {
    static final String SHARES = "the page shares a Store or a cached partial with one that was rendered";

    /** The mark of a part that does not hold. */
    private record Stale(Object check, String fault) {}

    private final Config config;
    private final BuildRecord last;
    private final Facts facts;
    private final Set<Note> assembly;
    private final WrittenFiles output;
    private final Causes causes;
    /** Marks the parts that hold. */
    private final Object confirmed = new Object();

    private final Map<String, String> stamps = new ConcurrentHashMap<>();

    private final Map<String, Queue<String>> providers = new ConcurrentHashMap<>();
    private final Map<String, String> origins = new ConcurrentHashMap<>();
    private final Map<String, Trace> carriers = new HashMap<>();
    private final Queue<Map.Entry<String, String>> waiting = new ConcurrentLinkedQueue<>();

    Freshness(Config config, BuildRecord last, Facts facts, Set<Note> assembly, WrittenFiles output, Causes causes) {
        this.causes = causes;
        this.config = config;
        this.last = last;
        this.facts = facts;
        this.assembly = assembly;
        this.output = output;
    }

    /**
     * The files to render, each with its cause: the stale ones, the lists whose pagers they are (for the same cause), and those that provide shared state which any of them uses
     * and cannot recall. If one of them provides state that is {@code changing}, its users are among them, which saves a second attempt.
     */
    Map<String, String> toRender(Workers workers, Map<String, String> besides, Set<String> changing) {
        besides.entrySet().stream()
                .filter(file -> last.renderings().containsKey(file.getKey()))
                .forEach(waiting::add);
        workers.forEach(
                new ArrayList<>(last.renderings().entrySet()), entry -> check(entry.getKey(), entry.getValue()));
        Map<String, String> files = new HashMap<>();
        Set<String> needed = new HashSet<>();
        Set<String> untouched = new HashSet<>(changing);
        Notes notes = new Notes(this::isRecallable);
        while (!waiting.isEmpty()) {
            Map.Entry<String, String> next = waiting.remove();
            String file = next.getKey();
            if (files.putIfAbsent(file, next.getValue()) == null) {
                Optional.ofNullable(origins.get(file))
                        .ifPresent(origin -> waiting.add(Map.entry(origin, next.getValue())));
                notes.visit(Objects.requireNonNull(last.renderings().get(file)).trace(), note -> {
                    if (note.kind() == Note.Kind.USES && needed.add(note.name())) {
                        Optional.ofNullable(providers.get(note.name()))
                                .ifPresent(all -> all.forEach(provider -> waiting.add(Map.entry(provider, SHARES))));
                    } else if (note.kind() == Note.Kind.PROVIDES && untouched.remove(note.name())) {
                        usersOf(note.name()).forEach(user -> waiting.add(Map.entry(user, SHARES)));
                    }
                });
            }
        }
        carriers.keySet().removeIf(name -> Objects.requireNonNull(providers.get(name)).stream()
                .anyMatch(files::containsKey));
        return files;
    }

    private List<String> usersOf(String name) {
        Note use = new Note(Note.Kind.USES, name, "");
        Map<Trace, Boolean> known = new IdentityHashMap<>();
        return last.renderings().entrySet().stream()
                .filter(file -> hasNote(file.getValue().trace(), use, known))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean hasNote(Trace trace, Note note, Map<Trace, Boolean> known) {
        Boolean found = trace.isSilent() ? Boolean.FALSE : known.get(trace);
        if (found == null) {
            known.put(trace, false);
            found = trace.notes().contains(note) || trace.parts().stream().anyMatch(part -> hasNote(part, note, known));
            known.put(trace, found);
        }
        return found;
    }

    /** The files that put a value into this shared state. */
    Collection<String> providersOf(String name) {
        return Objects.requireNonNullElse(providers.get(name), List.of());
    }

    /** After {@link #toRender}: the parts that carry the state which those files need from kept ones, by its name. */
    Map<String, Trace> carriers() {
        return carriers;
    }

    /** What such a part used need not be provided: either it is recalled whole, or its provider is rendered and used the same. */
    private boolean isRecallable(Trace part) {
        Optional<String> name = Recalls.carriedBy(part)
                .map(Note::name)
                .filter(carried ->
                        providers.containsKey(carried) && faultOfPart(part).isEmpty());
        name.ifPresent(carried -> carriers.put(carried, part));
        return name.isPresent();
    }

    private void check(String file, BuildRecord.Rendering rendering) {
        Optional<String> fault = fault(rendering.trace());
        for (String sequel : rendering.sequels()) {
            origins.put(sequel, file);
            BuildRecord.Rendering next = last.renderings().get(sequel);
            if (next == null || !next.page().equals(rendering.page())) {
                fault = fault.or(() -> Optional.of("the last build did not finish " + sequel));
            }
        }
        for (Note note : rendering.trace().notes()) {
            if (note.kind() == Note.Kind.PROVIDES) {
                providers
                        .computeIfAbsent(note.name(), name -> new ConcurrentLinkedQueue<>())
                        .add(file);
            }
        }
        fault.ifPresent(cause -> waiting.add(Map.entry(file, cause)));
    }

    Optional<String> fault(Trace trace) {
        for (Fact fact : trace.facts()) {
            if (!facts.holds(fact)) {
                return Optional.of(causes.of(fact));
            }
        }
        for (Note note : trace.notes()) {
            if (!holds(note)) {
                return Optional.of(causes.of(note));
            }
        }
        for (Trace part : trace.parts()) {
            Optional<String> fault = faultOfPart(part);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private Optional<String> faultOfPart(Trace part) {
        if (part.mark() == confirmed) {
            return Optional.empty();
        }
        Optional<String> fault = part.mark() instanceof Stale stale && stale.check() == confirmed
                ? Optional.of(stale.fault())
                : fault(part);
        part.mark(fault.isEmpty() ? confirmed : new Stale(confirmed, fault.get()));
        return fault;
    }

    private boolean holds(Note note) {
        String name = note.name();
        return switch (note.kind()) {
            case BODY -> false;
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
            case WROTE -> output.isIntact(name);
            case LINKED -> !note.value().isEmpty() || output.isIntact(name);
            case CARRIES, CLAIMS, USES, PROVIDES, WARNED -> true;
        };
    }
}
