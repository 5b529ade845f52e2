package dev.sheaf.api.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Work on scratch and cache folders. */
@API(status = API.Status.INTERNAL, since = "0.1")
public final class Folders {
    private Folders() {}

    /** The bytes in a file, or in all files below a folder. */
    public static long size(Path path) {
        return attributes(path).stream()
                .filter(BasicFileAttributes::isRegularFile)
                .mapToLong(BasicFileAttributes::size)
                .sum();
    }

    /** Those of a path and of all below it, as far as they can be read. No link is followed. */
    public static List<BasicFileAttributes> attributes(Path path) {
        List<BasicFileAttributes> found = new ArrayList<>();
        try {
            found.add(Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
            if (found.get(0).isDirectory()) {
                try (Stream<Path> children = Files.list(path)) {
                    children.forEach(child -> found.addAll(attributes(child)));
                }
            }
            return found;
        } catch (IOException | UncheckedIOException goneOrUnreadable) {
            return found;
        }
    }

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
