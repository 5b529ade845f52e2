package dev.sheaf.api.cache;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.problem.Warnings;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.trace.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Lets a build go on when a cache is read-only or full. It is for what must be a real file, such as a program; other results belong
 * in a {@link DiskCache}.
 *
 * <pre>{@code
 * Path tool = CacheFolders.use(config.cacheFolder().resolve("tool"), folder -> unpackInto(folder));
 * }</pre>
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public final class CacheFolders {
    /** Work that writes below a folder, which may not exist yet. */
    @FunctionalInterface
    public interface Work<T> {
        T in(Path folder) throws IOException;
    }

    private static @Nullable Path temporary;

    private CacheFolders() {}

    /** The user's own cache folder, which no setting of a site can move. */
    public static String user(Map<String, String> variables) {
        String home = variables.getOrDefault("HOME", System.getProperty("user.home"));
        return variables.getOrDefault("XDG_CACHE_HOME", home + "/.cache") + "/sheaf";
    }

    /** The folder that sites share: {@code cacheDir}, or else the user's. Each site's own cache folder lies in it. */
    public static Path shared(Path site, Params settings, Map<String, String> variables) {
        return FileNames.ofSetting(site, settings, "cacheDir", user(variables));
    }

    /** Notes, to the day, that a file or folder in a shared cache is in use, since {@code --gc} deletes those that have long been idle. */
    public static void markUsed(Path entry) {
        Instant now = Instant.now();
        try {
            if (Files.getLastModifiedTime(entry).toInstant().isBefore(now.minus(Duration.ofDays(1)))) {
                Files.setLastModifiedTime(entry, FileTime.from(now));
            }
        } catch (IOException readOnly) {
            // The entry serves all the same.
            return;
        }
    }

    /** Does the work in a cache's folder or, if that fails, with a warning in a stand-in that lasts as long as the process. */
    public static <T> T use(Path folder, Work<T> work) throws IOException {
        try {
            return work.in(folder);
        } catch (IOException e) {
            T result = work.in(temporary().resolve(DiskCache.key(folder.toUri().toString())));
            warn(folder, e);
            return result;
        }
    }

    /** The message is the same for every cache, so a build shows it once. */
    static void warn(Path folder, IOException cause) {
        String reason = SiteException.io(Location.NOWHERE, "write", cause).getMessage();
        // In a trace of its own, since a page that a later build keeps must not repeat it.
        new Trace().run(() -> {
            Warnings.warn(
                    Location.NOWHERE,
                    "a cache cannot be written, so the next build repeats this one's work",
                    folder + ": " + reason + "; cacheDir and resourceDir choose other folders");
            return folder;
        });
    }

    private static synchronized Path temporary() throws IOException {
        if (temporary == null) {
            Path made = Files.createTempDirectory("sheaf");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                try {
                    Folders.delete(made);
                } catch (IOException | UncheckedIOException inUse) {
                    // Windows keeps a program that still runs, and clears its temporary folder itself.
                    return;
                }
            }));
            temporary = made;
        }
        return temporary;
    }
}
