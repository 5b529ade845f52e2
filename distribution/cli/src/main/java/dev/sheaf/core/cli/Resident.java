package dev.sheaf.core.cli;

import dev.sheaf.api.cache.Folders;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The process that stays between builds. {@code libexec/resident.sh} makes its folder, starts it and calls it; on Windows,
 * {@link Caller} does.
 *
 * <p>It serves one caller at a time, so that the process's streams and variables can be that caller's; another is told to do its own work.
 * It ends if a caller hangs up early. That stops every worker and frees every lock, as Ctrl-C does without it.
 */
final class Resident {
    /** Runs a command line, and gives its exit code. */
    interface Work {
        int run(Call call, Call.Request request, Workspaces workspaces) throws IOException;
    }

    private static final Duration IDLE_BEFORE_COLLECTING = Duration.ofSeconds(5);
    /** A call that follows another at once may find that one still tidying up. */
    private static final int WAIT_FOR_TURN_MILLIS = 200;

    private final Path folder;
    private final Duration idleLimit;
    private final Work work;
    private final OwnFiles ownFiles;
    private final String pid = ProcessHandle.current().pid() + "\n";
    private final Workspaces workspaces = new Workspaces();
    private final Semaphore turn = new Semaphore(1);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletableFuture<Boolean> end = new CompletableFuture<>();
    private final AtomicInteger callers = new AtomicInteger();
    private volatile long lastUse = System.nanoTime();
    private volatile boolean hasGarbage;

    Resident(Path folder, Duration idleLimit, Work work) throws IOException {
        this.folder = folder;
        this.idleLimit = idleLimit;
        this.work = work;
        ownFiles = new OwnFiles(Files.readAllLines(folder.resolve("files")).stream()
                .map(folder::resolve)
                .toList());
    }

    /** Serves calls until the process should exit. */
    void run() throws IOException {
        Files.writeString(folder.resolve("pid"), pid);
        start(this::listen);
        start(() -> {
            while (!end.isDone()) {
                Thread.sleep(500);
                tick();
            }
        });
        end.join();
    }

    private interface Task {
        void run() throws IOException, InterruptedException;
    }

    /** After any failure the process ends, and its caller does the work. */
    private void start(Task task) {
        threads.execute(() -> {
            try {
                task.run();
            } catch (IOException | InterruptedException | RuntimeException | Error e) {
                end.completeExceptionally(e);
            }
        });
    }

    private void listen() throws IOException {
        Listener listener =
                Files.exists(folder.resolve(NamedPipes.CALLS)) ? new NamedPipes(folder) : new Loopback(folder);
        listener.listen(arrival -> start(() -> answer(arrival)));
    }

    private void answer(Listener.Arrival arrival) throws InterruptedException {
        callers.incrementAndGet();
        try (Listener.Connection connection = arrival.open()) {
            // The time of the folder tells the launcher which process was used last.
            Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
            Call call = new Call(connection.request(), connection.reply());
            Call.Request asked = call.read();
            if (!turn.tryAcquire(WAIT_FOR_TURN_MILLIS, TimeUnit.MILLISECONDS)) {
                call.end("busy");
                return;
            }
            AtomicBoolean isDone = new AtomicBoolean();
            start(() -> serve(call, asked, isDone));
            // A checkout has thousands of sources, so the work begins while they are looked at. It is cut short if one
            // has changed.
            if (ownFiles.haveChanged()) {
                try {
                    removeFolder();
                    call.end("outdated");
                } finally {
                    end.complete(true);
                }
                return;
            }
            call.accept();
            call.awaitHangUp();
            if (!isDone.get()) {
                retire();
                // The caller waits for its pipe to close, which must not be before the build has stopped.
                Thread.currentThread().join();
            }
        } catch (IOException callerHasGone) {
            return;
        } finally {
            callers.decrementAndGet();
        }
    }

    private void serve(Call call, Call.Request request, AtomicBoolean isDone) throws IOException {
        int code = work.run(call, request, workspaces);
        isDone.set(true);
        call.exit(code);
        workspaces.dropWhile(Resident::isShortOfMemory);
        lastUse = System.nanoTime();
        hasGarbage = true;
        turn.release();
    }

    /** What is kept may fill a third of the heap. The rest is for the next build. */
    private static boolean isShortOfMemory() {
        Runtime runtime = Runtime.getRuntime();
        long limit = runtime.maxMemory() / 3;
        if (runtime.totalMemory() - runtime.freeMemory() > limit) {
            System.gc();
        }
        return runtime.totalMemory() - runtime.freeMemory() > limit;
    }

    private void tick() throws IOException {
        if (callers.get() > 0
                && ownsFolder()
                && ManagementFactory.getThreadMXBean().findDeadlockedThreads() == null) {
            Files.writeString(folder.resolve("alive"), pid);
        }
        if (!turn.tryAcquire()) {
            return;
        }
        long idle = System.nanoTime() - lastUse;
        if (idle > idleLimit.toNanos() || !ownsFolder()) {
            workspaces.dropWhile(() -> true);
            retire();
            return;
        }
        turn.release();
        if (hasGarbage && idle > IDLE_BEFORE_COLLECTING.toNanos()) {
            hasGarbage = false;
            System.gc();
        }
    }

    private void retire() throws IOException {
        try {
            removeFolder();
        } finally {
            end.complete(true);
        }
    }

    private boolean ownsFolder() {
        try {
            return Files.readString(folder.resolve("pid")).equals(pid);
        } catch (IOException removed) {
            return false;
        }
    }

    private void removeFolder() throws IOException {
        if (ownsFolder()) {
            Folders.delete(folder);
        }
    }
}
