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
    private AtomicFiles() {}

    /** Makes the folder if need be, and replaces any file of that name. */
    public static void write(Path file, byte[] bytes) throws IOException {
        Path draft = file.resolveSibling(
                "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
            BusyFiles.replace(draft, file);
        } finally {
            BusyFiles.delete(draft);
        }
    }
}
