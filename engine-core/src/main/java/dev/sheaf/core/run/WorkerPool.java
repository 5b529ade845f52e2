package dev.sheaf.core.run;

import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.trace.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts threads for each batch, so that batches can nest and nothing outlives a build. */
public final class WorkerPool implements Workers {
    /** Room for templates that recurse to their limit. Only the part in use takes memory. */
    private static final long STACK_BYTES = 256L << 20;

    private final int count;
    private final ProblemLog problems;
    private final Map<Thread, Once<?>> waiting = new HashMap<>();
    private final ThreadLocal<Batch> batches = new ThreadLocal<>();

    public WorkerPool(int count, ProblemLog problems) {
        this.count = count;
        this.problems = problems;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public <T> void forEach(List<T> items, Consumer<? super T> task) {
        Batch batch = new Batch();
        AtomicReference<@Nullable Throwable> bug = new AtomicReference<>();
        Runnable worker = () -> {
            batches.set(batch);
            try {
                for (int i = batch.next(); i < items.size() && bug.get() == null; i = batch.next()) {
                    T item = items.get(i);
                    problems.attempt(() -> task.accept(item));
                }
            } finally {
                batch.leave();
            }
        };
        Trace trace = Trace.current().orElseGet(Trace::new);
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < Math.min(count, items.size()); i++) {
            Thread thread = new Thread(
                    null,
                    () -> trace.run(() -> {
                        worker.run();
                        return batch;
                    }),
                    "sheaf-worker-" + i,
                    STACK_BYTES);
            thread.setUncaughtExceptionHandler((source, failure) -> bug.compareAndSet(null, failure));
            thread.start();
            threads.add(thread);
        }
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            bug.compareAndSet(null, new CancellationException("the build was interrupted"));
        }
        Throwable failure = bug.get();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }

    @Override
    public <T> Once<T> once(Supplier<String> name, Supplier<T> computation) {
        return new Once<>(name, computation, waiting);
    }

    @Override
    public void awaitTurn(BooleanSupplier isSettled) {
        Batch batch = batches.get();
        while (batch != null && !isSettled.getAsBoolean() && !isAwaitedBy(batch.earliest())) {
            LockSupport.parkNanos(50_000);
        }
    }

    /** Whether a thread is the caller, or waits for a value that the caller is computing and so lends it its turn. */
    private boolean isAwaitedBy(Thread first) {
        synchronized (waiting) {
            Thread thread = first;
            for (int steps = 0;
                    thread != null && thread != Thread.currentThread() && steps <= waiting.size();
                    steps++) {
                Once<?> wanted = waiting.get(thread);
                thread = wanted == null ? null : wanted.owner();
            }
            return thread == Thread.currentThread();
        }
    }

    /** Hands out the positions of one batch. */
    private static final class Batch {
        /** The threads at work, the one with the earliest task first. */
        private final Set<Thread> running = new LinkedHashSet<>();

        private int next;

        synchronized int next() {
            leave();
            running.add(Thread.currentThread());
            return next++;
        }

        synchronized void leave() {
            running.remove(Thread.currentThread());
        }

        synchronized Thread earliest() {
            return running.iterator().next();
        }
    }
}
