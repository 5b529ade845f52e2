package dev.sheaf.plugin.modules;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Work on folders of files. */
final class Trees {
    private Trees() {}

    /** The paths of the files below a folder, in order. */
    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    static String sum(Path folder) throws IOException {
        return sum(folder, "", name -> true);
    }

    /** The SHA-256 of what {@code sha256sum} prints for the chosen files, with a prefix before each name. */
    static String sum(Path folder, String prefix, Predicate<String> chosen) throws IOException {
        StringBuilder listing = new StringBuilder();
        for (String name : names(folder)) {
            if (chosen.test(name)) {
                listing.append(Digests.of(Files.readAllBytes(folder.resolve(name))))
                        .append("  ")
                        .append(prefix)
                        .append(name)
                        .append('\n');
            }
        }
        return Digests.of(listing.toString());
    }

    static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (String name : names(from)) {
            Files.copy(from.resolve(name), withFolder(to.resolve(name)));
        }
    }

    /** Makes the file's folder, and returns the file. */
    static Path withFolder(Path file) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return file;
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** None if there is no such file. */
    static List<String> lines(Path file) {
        try {
            return Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
        } catch (IOException e) {
            throw SiteException.io(Location.of(file.toString()), "read this file", e);
        }
    }
}
