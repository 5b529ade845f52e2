package dev.sheaf.api.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Work on scratch and cache folders. */
@API(status = API.Status.INTERNAL, since = "0.1")
public final class Folders {
    private Folders() {}

    /** Deletes a file, or a folder with all in it, if it exists. No link is followed. */
    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    BusyFiles.delete(file);
                }
            }
        }
    }
}
