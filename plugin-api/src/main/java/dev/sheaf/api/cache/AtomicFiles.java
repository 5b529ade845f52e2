package dev.sheaf.api.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.apiguardian.api.API;

/** Writes a file so that other processes, and the next run after a crash, see all of it or none. */
@API(status = API.Status.INTERNAL, since = "0.1")
public final class AtomicFiles {
    /** Work that makes a file. */
    @FunctionalInterface
    public interface Maker<T> {
        T make(Path draft) throws IOException;
    }

    private AtomicFiles() {}

    /** Makes the folder if need be, and replaces any file of that name. */
    public static void write(Path file, byte[] bytes) throws IOException {
        make(file, draft -> Files.write(draft, bytes, StandardOpenOption.CREATE_NEW));
    }

    /** The same for work that fills a file by itself. It is given a free name beside the file, and its result is handed on. */
    public static <T> T make(Path file, Maker<T> maker) throws IOException {
        Path draft = draftOf(file);
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        try {
            T result = maker.make(draft);
            BusyFiles.replace(draft, file);
            return result;
        } finally {
            BusyFiles.delete(draft);
        }
    }

    /** A hidden name beside a file. {@code --gc} knows the drafts that a crash has left by this form. */
    public static Path draftOf(Path file) {
        return file.resolveSibling(
                "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }
}
