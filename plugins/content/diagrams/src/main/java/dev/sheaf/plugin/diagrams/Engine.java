package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.function.TimeLayouts;
import dev.sheaf.api.problem.SiteException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A library that is started for the first diagram and kept for later builds. It draws one diagram at a time. */
abstract class Engine {
    /** Ends a message about a diagram's text. */
    static final String OR_AS_CODE = "; to show the text as code, add {diagram=false} to the fence";

    /** A started library. */
    interface Library {
        /** One SVG file for each page of the diagram, or a {@link SiteException}. */
        List<String> draw(DiagramText diagram);
    }

    private final String name;
    private final Supplier<Library> starter;
    private @Nullable Library library;

    /** The name holds the version, and so is a part of each key in the cache. */
    Engine(String name, Supplier<Library> starter) {
        this.name = name;
        this.starter = starter;
    }

    final String name() {
        return name;
    }

    final synchronized List<String> draw(DiagramText diagram, Duration timeout) {
        Library running = library == null ? starter.get() : library;
        // One that breaks down, or is still at work when its time is up, is not used again.
        library = null;
        FutureTask<List<String>> task = new FutureTask<>(() -> running.draw(diagram));
        Thread thread = new Thread(task, "sheaf-diagram");
        thread.setDaemon(true);
        thread.start();
        try {
            List<String> pages = task.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
            library = running;
            return pages;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof SiteException fault) {
                library = running;
                throw fault;
            }
            throw new SiteException(
                    name + " broke down on this diagram: " + e.getCause(), "make it smaller, or write it another way");
        } catch (TimeoutException e) {
            throw new SiteException(
                    name + " did not draw this diagram within " + TimeLayouts.format(timeout),
                    "split it, or raise the setting timeout");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SiteException("the build was stopped", null);
        } finally {
            task.cancel(true);
        }
    }
}
