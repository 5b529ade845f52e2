package dev.sheaf.plugin.server;

import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.trace.Stamps;
import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryWatcher;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports each source file that is changed, made, renamed or deleted. */
final class Watcher implements AutoCloseable {
    private final Consumer<Path> listener;
    private final Optional<Duration> interval;
    private @Nullable WatchedFolders folders;
    private Closeable running = () -> {};

    /** With an interval it compares the files' stamps that often, instead of asking the system to tell. */
    Watcher(Consumer<Path> listener, Optional<Duration> interval) {
        this.listener = listener;
        this.interval = interval;
    }

    /** A failed build may not know all the folders, so it only counts if there was none before. */
    synchronized void follow(WatchedFolders wanted, boolean isCertain) {
        if (wanted.equals(folders) || folders != null && !isCertain) {
            return;
        }
        try {
            Closeable next = interval.isPresent() ? poll(wanted, interval.get()) : listen(wanted);
            running.close();
            running = next;
            folders = wanted;
        } catch (IOException e) {
            throw new SiteException(
                    "cannot watch the site's files: " + e.getMessage(),
                    "raise the system's limit of watches, or add --poll 700ms");
        }
    }

    private Closeable listen(WatchedFolders wanted) throws IOException {
        DirectoryWatcher watcher = DirectoryWatcher.builder()
                .paths(List.copyOf(wanted.roots()))
                .fileHashing(false)
                .fileTreeVisitor(wanted::walk)
                .listener(event -> {
                    Path file = event.path() == null ? event.rootPath() : event.path();
                    boolean isFolderTouched =
                            event.isDirectory() && event.eventType() == DirectoryChangeEvent.EventType.MODIFY;
                    if (!isFolderTouched && !wanted.ignores(file)) {
                        listener.accept(file);
                    }
                })
                .build();
        watcher.watchAsync(work -> new Thread(work, "sheaf-watcher").start());
        return watcher::close;
    }

    private Closeable poll(WatchedFolders wanted, Duration pause) throws IOException {
        Map<Path, String> known = stamps(wanted);
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        timer.scheduleWithFixedDelay(
                () -> {
                    Map<Path, String> now;
                    try {
                        now = stamps(wanted);
                    } catch (IOException tryNextTime) {
                        return;
                    }
                    Stream.concat(known.keySet().stream(), now.keySet().stream())
                            .filter(file -> !Objects.equals(known.get(file), now.get(file)))
                            .forEach(listener);
                    known.clear();
                    known.putAll(now);
                },
                0,
                Math.max(10, pause.toMillis()),
                TimeUnit.MILLISECONDS);
        return timer::shutdownNow;
    }

    private static Map<Path, String> stamps(WatchedFolders wanted) throws IOException {
        Map<Path, String> stamps = new HashMap<>();
        for (Path root : wanted.roots()) {
            wanted.walk(root, folder -> {}, file -> {
                if (!wanted.ignores(file)) {
                    stamps.put(file, Stamps.of(file));
                }
            });
        }
        return stamps;
    }

    @Override
    public synchronized void close() {
        try {
            running.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
