package dev.sheaf.plugin.video;

import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Keeps the planned MP4 files, and makes those that are needed and not in the cache. */
final class Conversions {
    /** ffmpeg keeps about this many cores busy by itself. */
    private static final int CORES_EACH = 4;

    private final Ffmpeg ffmpeg;
    private final VideoCache cache;
    private final Progress progress;
    private final Semaphore running;
    private final Map<String, Conversion> planned = new ConcurrentHashMap<>();

    @Inject
    Conversions(Ffmpeg ffmpeg, VideoCache cache, Progress progress, Workers workers) {
        this.ffmpeg = ffmpeg;
        this.cache = cache;
        this.progress = progress;
        running = new Semaphore(Math.max(2, workers.count() / CORES_EACH));
    }

    Conversion plan(String key, Path input, Location origin, Recipe recipe) {
        cache.keepMovie(key);
        return planned.computeIfAbsent(key + input, absent -> new Conversion(key, input, origin, recipe));
    }

    List<Conversion> linked() {
        return planned.values().stream()
                .filter(conversion -> conversion.isLinked)
                .sorted(Comparator.comparing(conversion -> conversion.origin.file()))
                .toList();
    }

    /** One file to be made. */
    final class Conversion {
        private final String key;
        private final Path input;
        private final Location origin;
        private final Recipe recipe;
        private volatile boolean isLinked;
        private VideoCache.@Nullable Movie made;
        private @Nullable SiteException failure;

        private Conversion(String key, Path input, Location origin, Recipe recipe) {
            this.key = key;
            this.input = input;
            this.origin = origin;
            this.recipe = recipe;
        }

        void link() {
            isLinked = true;
        }

        Location origin() {
            return origin;
        }

        boolean isCached() {
            return cache.movie(key).isPresent();
        }

        /** The MP4, made now if need be. */
        synchronized VideoCache.Movie movie() {
            if (failure != null) {
                throw failure;
            }
            if (made == null || !Files.exists(made.file())) {
                made = cache.movie(key).orElseGet(this::convert);
            }
            return made;
        }

        private VideoCache.Movie convert() {
            running.acquireUninterruptibly();
            try {
                VideoCache.Movie movie = cache.write(key, draft -> {
                    List<String> arguments = new ArrayList<>(recipe.mp4());
                    arguments.add(Ffmpeg.url(draft));
                    return Ffmpeg.complaint(ffmpeg.read("ffmpeg", input, arguments, recipe.timeAllowed()))
                            .orElse("");
                });
                progress.count("videos converted", 1);
                return movie;
            } catch (IOException e) {
                failure = SiteException.io(origin, "store this video's MP4", e);
                throw failure;
            } catch (SiteException e) {
                failure = ClipFacet.unusable(origin, e);
                throw failure;
            } finally {
                running.release();
            }
        }
    }
}
