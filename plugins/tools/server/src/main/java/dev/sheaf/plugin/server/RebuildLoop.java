package dev.sheaf.plugin.server;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.function.Durations;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.ProblemText;
import dev.sheaf.api.problem.Severity;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.trace.WatchedFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Watches a site's files, builds after each change, and prints the outcome. The server and {@code --watch} are its clients. */
final class RebuildLoop implements AutoCloseable {
    static final Command.Flag POLL = new Command.Flag(
            "", "poll", "INTERVAL", "look for changes this often, such as 700ms, where the system reports none");

    /** Editors save in several steps. */
    private static final long SETTLE_MILLIS = 15;
    /** Many first empty the file. */
    private static final long REFILL_MILLIS = 200;

    /** What is built, and what becomes of it. */
    interface Client {
        Builds.Preview build(WatchedFiles files);

        /** Takes a build without errors, which is open until the next such call has returned. */
        default void succeeded(Builds.Preview build, Set<Path> changed) {}

        default void failed(List<Problem> problems, WatchedFolders sources) {}
    }

    private final Client client;
    private final CommandCall call;
    private final boolean watches;
    private final Watcher watcher;
    /** Single files are polled, since a watch would need their whole folder, which a tool may also delete. */
    private final Watcher outsideWatcher;

    private final BlockingQueue<Path> events = new LinkedBlockingQueue<>();
    private final Set<String> printed = new HashSet<>();
    private WatchedFolders folders;
    private Set<Path> outside = Set.of();
    private Optional<Builds.Preview> good = Optional.empty();

    /** The watch starts here, so that a save during the first build is not lost. */
    RebuildLoop(Client client, CommandCall call, Config config, Sources sources) {
        this.client = client;
        this.call = call;
        watches = call.isOn("watch", true);
        Optional<Duration> interval = call.flag("poll").map(Durations::parse);
        Consumer<Problem> warnings = warning -> call.print(warning.toString());
        watcher = new Watcher(events::add, warnings, interval);
        outsideWatcher = new Watcher(events::add, warnings, Optional.of(interval.orElse(Watcher.FALLBACK_INTERVAL)));
        folders = WatchedFolders.of(config, sources);
        if (watches) {
            watcher.follow(folders);
        }
    }

    /** Builds, calls {@code onceBuilt}, and follows the changes until the thread is interrupted. */
    void run(Runnable onceBuilt) {
        try {
            build(Set.of());
            onceBuilt.run();
            while (true) {
                build(awaitChanges());
            }
        } catch (InterruptedException | CancellationException stopped) {
            // That is how it ends.
        }
    }

    private Set<Path> awaitChanges() throws InterruptedException {
        Set<Path> changed = new LinkedHashSet<>();
        while (changed.isEmpty()) {
            Set<Path> batch = new LinkedHashSet<>();
            gather(batch, events.take());
            if (batch.stream().anyMatch(file -> counts(file) && isEmpty(file))) {
                gather(batch, events.poll(REFILL_MILLIS, TimeUnit.MILLISECONDS));
            }
            watcher.files().changed(batch);
            batch.stream().filter(this::counts).forEach(changed::add);
        }
        return changed;
    }

    /** Takes events until the sources are quiet. A log that is written all the time does not hold that up. */
    private void gather(Set<Path> batch, @Nullable Path first) throws InterruptedException {
        long quietAt = System.nanoTime();
        for (Path file = first; file != null; file = events.poll(quietAt - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            batch.add(file);
            if (counts(file)) {
                quietAt = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(SETTLE_MILLIS);
            }
        }
    }

    private boolean counts(Path file) {
        return outside.contains(file) || !folders.ignores(file);
    }

    private static boolean isEmpty(Path file) {
        try {
            return Files.isRegularFile(file) && Files.size(file) == 0;
        } catch (IOException gone) {
            return false;
        }
    }

    private void build(Set<Path> changed) {
        long start = System.nanoTime();
        Builds.Preview build;
        try {
            build = client.build(watcher.files());
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException bug) {
            StringWriter trace = new StringWriter();
            bug.printStackTrace(new PrintWriter(trace));
            fail(List.of(Problem.error(Location.NOWHERE, "a bug in Sheaf or in a plugin: " + trace, null)));
            return;
        }
        long millis = (System.nanoTime() - start) / 1_000_000;
        if (build.problems().stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
            try (build) {
                follow(build, false);
                fail(build.problems());
            }
            return;
        }
        client.succeeded(build, changed);
        good.ifPresent(Builds.Preview::close);
        good = Optional.of(build);
        follow(build, true);
        print(build.problems());
        if (!call.isOn("quiet")) {
            long pages = build.counts().getOrDefault("pages", 0L);
            call.print("Built in " + millis + " ms: " + pages + (pages == 1 ? " page" : " pages") + " rendered");
        }
    }

    /** A failed build may not have come to all the files that it needs, so it only adds to the single ones. */
    private void follow(Builds.Preview build, boolean isWhole) {
        if (!build.isConfigured()) {
            return;
        }
        folders = WatchedFolders.of(build.service(Config.class), build.service(Sources.class));
        if (watches) {
            watcher.follow(folders);
            Set<Path> needed = new HashSet<>(folders.filesBeyond(build));
            if (!isWhole) {
                needed.addAll(outside);
            }
            outside = needed;
            outsideWatcher.follow(new WatchedFolders(needed, Set.of()));
        }
    }

    private void fail(List<Problem> problems) {
        print(problems);
        client.failed(problems, folders);
    }

    /** A warning is printed when it first appears, and an error each time. */
    private void print(List<Problem> problems) {
        ProblemText.condensed(problems.stream()
                        .filter(problem ->
                                problem.severity() == Severity.ERROR || !printed.contains(problem.toString()))
                        .toList())
                .forEach(call::print);
        printed.clear();
        problems.forEach(problem -> printed.add(problem.toString()));
    }

    @Override
    public void close() {
        watcher.close();
        outsideWatcher.close();
        good.ifPresent(Builds.Preview::close);
    }
}
