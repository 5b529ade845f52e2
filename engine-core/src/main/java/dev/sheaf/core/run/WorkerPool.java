package dev.sheaf.core.run;

import dev.sheaf.api.plugin.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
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
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> bug = new AtomicReference<>();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < items.size() && bug.get() == null; i = next.getAndIncrement()) {
                T item = items.get(i);
                problems.attempt(() -> task.accept(item));
            }
        };
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < Math.min(count, items.size()); i++) {
            Thread thread = new Thread(null, worker, "sheaf-worker-" + i, STACK_BYTES);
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
}
