package dev.sheaf.plugin.video;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.cache.AtomicFiles;
import dev.sheaf.api.cache.CacheFolders;
import dev.sheaf.api.cache.Caches;
import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.trace.Stamps;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** What was made of videos, below {@code resources/_gen/videos}. */
final class VideoCache {
    /** Posters, what ffprobe found, and a receipt for each MP4. */
    final DiskCache entries;

    private final Caches caches;
    private final Path movies;
    private final DiskCache byStamp;

    /** A finished MP4. The complaint is empty if its source was sound. */
    record Movie(Path file, String complaint) {}

    @Inject
    VideoCache(Config config) {
        Path folder = config.generatedFolder().resolve("videos");
        caches = config.caches();
        entries = caches.open(folder);
        movies = folder.resolve("mp4");
        byStamp = caches.open(config.cacheFolder().resolve("video"));
    }

    /** Something learnt from a file, which is not learnt again until the file changes. */
    String whileUnchanged(Path file, Supplier<String> learn) {
        return Stamps.settled(file)
                .map(stamp -> DiskCache.key("v1", file.toAbsolutePath().toString(), stamp))
                .map(key -> new String(byStamp.get(key, () -> learn.get().getBytes(UTF_8)), UTF_8))
                .orElseGet(learn);
    }

    /** An MP4 is too large for an entry, so it is a file of its own, and counts only if it is as long as its receipt says. */
    Optional<Movie> movie(String key) {
        return entries.read(key).flatMap(bytes -> {
            String[] receipt = new String(bytes, UTF_8).split("\n", 2);
            Path file = movies.resolve(key + ".mp4");
            try {
                return receipt[0].equals(String.valueOf(Files.size(file)))
                        ? Optional.of(new Movie(file, receipt[1]))
                        : Optional.empty();
            } catch (IOException missing) {
                return Optional.empty();
            }
        });
    }

    /** The converter fills a file, and returns what ffmpeg had to say of it. */
    Movie write(String key, AtomicFiles.Maker<String> converter) throws IOException {
        return CacheFolders.use(movies, folder -> {
            Path file = folder.resolve(key + ".mp4");
            // The draft is made here, so that a read-only cache is not taken for a fault of the video.
            String complaint = AtomicFiles.make(file, draft -> converter.make(Files.createFile(draft)));
            entries.write(key, (Files.size(file) + "\n" + complaint).getBytes(UTF_8));
            return new Movie(file, complaint);
        });
    }

    /** Shields an MP4 and its receipt from {@code --gc}. */
    void keepMovie(String key) {
        entries.keep(key);
        caches.keep(movies.resolve(key + ".mp4"));
    }

    void keepAll() {
        entries.keys().forEach(this::keepMovie);
    }
}
