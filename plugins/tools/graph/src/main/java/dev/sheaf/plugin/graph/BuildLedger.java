package dev.sheaf.plugin.graph;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.output.Ledger;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.output.PageSource;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.api.trace.Identity;
import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Trace;
import dev.sheaf.plugin.graph.api.BuildRecord;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Keeps the renderings of the last build whose reads still hold, and does again what they did besides writing their file. */
final class BuildLedger implements Ledger {
    private final Config config;
    private final Facts facts;
    private final Setup setup;
    private final WholeSite wholeSite;
    private final LastBuild lastBuild;
    private final Readings readings;
    private final Replay replay;
    private final Output output;
    private final Problems problems;
    private final Progress progress;
    private final Workers workers;
    private final Map<String, BuildRecord.Rendering> kept = new ConcurrentHashMap<>();
    private final Map<String, BuildRecord.Rendering> rendered = new ConcurrentHashMap<>();
    private final Map<String, Trace> tasks = new ConcurrentHashMap<>();
    private final Map<String, String> pages = new ConcurrentHashMap<>();
    private final Map<String, String> causes = new ConcurrentHashMap<>();
    private BuildRecord last = BuildRecord.empty();
    private Optional<Freshness> freshness = Optional.empty();
    private Map<String, String> toRender = Map.of();
    private Recalls recalls = new Recalls(Map.of());
    private Set<Note> assembly = Set.of();
    private String digest = "";
    private String causeOfTheRest = "the file is new, or the last build failed to make it";

    @Inject
    BuildLedger(
            Config config,
            Facts facts,
            Setup setup,
            WholeSite wholeSite,
            LastBuild lastBuild,
            Readings readings,
            Replay replay,
            Output output,
            Problems problems,
            Progress progress,
            Workers workers) {
        this.config = config;
        this.facts = facts;
        this.setup = setup;
        this.wholeSite = wholeSite;
        this.lastBuild = lastBuild;
        this.readings = readings;
        this.replay = replay;
        this.output = output;
        this.problems = problems;
        this.progress = progress;
        this.workers = workers;
    }

    @Override
    public boolean checksFacts() {
        return true;
    }

    @Override
    public PageSource read(SourceFile file, Supplier<PageSource> reading) {
        return readings.read(file, reading);
    }

    @Override
    public void begin() {
        wholeSite.stamp();
    }

    @Override
    public void open(List<? extends Page> all, Trace trace) {
        assembly = Notes.of(trace);
        digest = setup.digest() + wholeSite.digest(all, assembly);
        BuildRecord found = lastBuild.record();
        if (found.setup().equals(digest)) {
            last = found;
            Freshness check = new Freshness(
                    config,
                    last,
                    facts,
                    assembly,
                    output.earlier().orElseThrow(),
                    new Causes(config.siteFolder(), all));
            freshness = Optional.of(check);
            toRender = check.toRender(
                    workers, lastBuild.retry().map(Memory.Retry::besides).orElse(Map.of()), lastBuild.changing());
            recalls = new Recalls(check.carriers());
        } else {
            causeOfTheRest = lastBuild.refusal().orElseGet(() -> whyAll(found));
        }
    }

    private String whyAll(BuildRecord found) {
        if (lastBuild.retry().isPresent()) {
            return "a value that pages share, or the owner of a path, changed";
        }
        if (found.setup().isEmpty()) {
            return "there was no record of an earlier build";
        }
        return found.setup().startsWith(setup.digest())
                ? "front matter or a file changed, and these plugins do not record what they read: "
                        + String.join(", ", wholeSite.silentPlugins())
                : "the config, a plugin or Sheaf changed";
    }

    @Override
    public Verdict reuse(String file) {
        return Verdict.RENDER;
    }

    @Override
    public Verdict reuse(String file, Page page) {
        String name = page.get(Identity.class).name();
        BuildRecord.Rendering rendering = last.renderings().get(file);
        if (rendering == null || !rendering.page().equals(name) || toRender.containsKey(file)) {
            pages.put(file, name);
            causes.put(
                    file,
                    rendering == null || !rendering.page().equals(name)
                            ? causeOfTheRest
                            : toRender.getOrDefault(file, causeOfTheRest));
            return Verdict.RENDER;
        }
        return keep(file, rendering, file) ? Verdict.KEEP : Verdict.KEEP_NOTHING;
    }

    /** Says whether the rendering wrote its file. {@code claimed} is the one file whose path is its own already. */
    private boolean keep(String file, BuildRecord.Rendering rendering, String claimed) {
        kept.put(file, rendering);
        boolean wrote = rendering.trace().notes().contains(new Note(Note.Kind.WROTE, file, ""));
        if (wrote) {
            progress.count("pages unchanged", 1);
        }
        replay.run(rendering.trace(), claimed);
        rendering
                .sequels()
                .forEach(sequel ->
                        keep(sequel, Objects.requireNonNull(last.renderings().get(sequel)), claimed));
        return wrote;
    }

    @Override
    public void record(String file, Trace trace, List<String> sequels) {
        trace.facts(); // This packs them.
        rendered.put(file, new BuildRecord.Rendering(pages.getOrDefault(file, ""), trace, sequels));
    }

    @Override
    public void run(String task, Runnable work) {
        Trace trace = last.tasks().get(task);
        if (trace != null && freshness.orElseThrow().fault(trace).isEmpty()) {
            replay.runTask(trace);
        } else {
            trace = new Trace();
            trace.run(() -> {
                work.run();
                return task;
            });
        }
        tasks.put(task, trace);
    }

    @Override
    public String probe(String task, Supplier<String> work) {
        Trace trace = last.tasks().get(task);
        if (trace == null || freshness.orElseThrow().fault(trace).isPresent()) {
            trace = Trace.ofTrial();
            trace.run(() -> {
                Trace.note(Note.Kind.CARRIES, task, work.get());
                return task;
            });
        }
        tasks.put(task, trace);
        return Recalls.carriedBy(trace).orElseThrow().value();
    }

    @Override
    public Map<String, String> carriedUnder(String prefix) {
        return replay.carriedUnder(prefix);
    }

    @Override
    public Set<Path> notedFiles() {
        Set<String> names = new HashSet<>(replay.notedFiles());
        Consumer<Note> collector = note -> {
            if (note.kind() == Note.Kind.FILE) {
                names.add(note.name());
            }
        };
        Notes notes = new Notes();
        assembly.forEach(collector);
        tasks.values().forEach(trace -> notes.visit(trace, collector));
        rendered.values().forEach(rendering -> notes.visit(rendering.trace(), collector));
        return names.stream().map(config.siteFolder()::resolve).collect(Collectors.toSet());
    }

    @Override
    public Map<String, String> keptLinks() {
        return replay.links();
    }

    @Override
    public Optional<String> carried(String name) {
        return replay.carried(name);
    }

    @Override
    public Optional<String> recall(String name) {
        return recalls.take(name);
    }

    /**
     * A new page often needs a value that a kept one provides, or changes one that a kept one used. The next attempt then renders that
     * one too.
     */
    @Override
    public boolean isSound() {

        if (!replay.foundPathTaken() && recalls.wereDue(replay.state(), last.renderings(), rendered) && statesAgree()) {
            return true;
        }
        Map<String, String> besides = new HashMap<>(causes);
        new SharedState(rendered.values(), new Notes()).used().forEach(name -> freshness
                .orElseThrow()
                .providersOf(name)
                .forEach(file -> besides.putIfAbsent(file, Freshness.SHARES)));
        lastBuild.startOver(besides);
        return false;
    }

    private boolean statesAgree() {
        if (kept.isEmpty() && lastBuild.changing().isEmpty()
                || rendered.isEmpty() && kept.size() == last.renderings().size()) {
            return true;
        }
        List<BuildRecord.Rendering> replaced = new ArrayList<>();
        last.renderings().forEach((file, rendering) -> {
            if (!kept.containsKey(file)) {
                replaced.add(rendering);
            }
        });
        SharedState before = new SharedState(replaced, new Notes());
        SharedState now = new SharedState(rendered.values(), recalls.ofWorkDone());
        Set<String> usedByKept = replay.state().used();
        Set<String> changed = new HashSet<>(usedByKept);
        changed.addAll(lastBuild.changing());
        changed.removeIf(name -> now.providesTheSame(name, before));
        // A value that was made without its kept provider says nothing, and fails this attempt anyway.
        changed.removeIf(name -> now.used().contains(name) && replay.state().provides(name));
        lastBuild.changed(changed);
        return now.fits(replay.state()) && Collections.disjoint(changed, usedByKept);
    }

    /** After an error, a file that a new rendering links may not have been written, so only the kept renderings are left to the next build. */
    @Override
    public void close(Set<String> files) {

        if (!problems.hasErrors() && !readings.isDisturbed()) {
            kept.putAll(rendered);
        }

        causes.keySet().retainAll(files);
        List<Runnable> saving = new ArrayList<>();
        output.earlier()
                .ifPresent(written -> saving.add(
                        () -> lastBuild.leave(new BuildRecord(digest, written.thisBuild(), kept, tasks, causes))));
        if (!problems.hasErrors()) {
            saving.add(readings::save);
        }
        workers.forEach(saving, Runnable::run);
    }
}
