package dev.sheaf.plugin.modules;

import dev.sheaf.api.cache.BusyFiles;
import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.cache.Folders;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Work on folders of files. */
final class FileTrees {
    private static final String DRAFT = ".draft";

    private FileTrees() {}

    /** The paths of the files below a folder, in order. */
    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> FileNames.relative(folder, file))
                    .sorted()
                    .toList();
        }
    }

    /** Leaves out what file managers drop into a folder, unless it could be loaded as code. */
    static String sum(Path folder) throws IOException {
        return sum(
                folder,
                "",
                name -> name.endsWith(".jar") || !FileNames.isLitter(UrlPaths.name(name)),
                (name, bytes) -> bytes);
    }

    /** The SHA-256 of what {@code sha256sum} prints for the chosen files, with a prefix before each name. */
    static String sum(Path folder, String prefix, Predicate<String> chosen, BiFunction<String, byte[], byte[]> content)
            throws IOException {
        StringBuilder listing = new StringBuilder();
        for (String name : names(folder)) {
            if (chosen.test(name)) {
                listing.append(Digests.of(content.apply(name, Files.readAllBytes(folder.resolve(name)))))
                        .append("  ")
                        .append(prefix)
                        .append(name)
                        .append('\n');
            }
        }
        return Digests.of(listing.toString());
    }

    /** A new hidden folder to fill and then {@link #place}. Those that killed builds left long ago are deleted. */
    static Path draft(Path parent) throws IOException {
        Instant stale = Instant.now().minus(Duration.ofDays(1));
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(Files.createDirectories(parent), DRAFT + "*")) {
            for (Path draft : drafts) {
                try {
                    if (Files.getLastModifiedTime(draft).toInstant().isBefore(stale)) {
                        Folders.delete(draft);
                    }
                } catch (NoSuchFileException | UncheckedIOException goneMeanwhile) {
                    continue;
                }
            }
        }
        return Files.createDirectory(parent.resolve(DRAFT + UUID.randomUUID()));
    }

    /**
     * Gives a folder the draft's files. One that is there already is mended file by file, since another build may just have
     * put the same files there, and be reading them.
     */
    static void place(Path draft, Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            try {
                if (Files.isRegularFile(folder)) {
                    BusyFiles.delete(folder);
                }
                BusyFiles.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (IOException e) {
                if (!Files.isDirectory(folder)) {
                    throw e;
                }
            }
        }
        Set<String> wanted = new TreeSet<>(names(draft));
        for (String name : names(folder)) {
            if (!wanted.contains(name)) {
                BusyFiles.delete(folder.resolve(name));
            }
        }
        for (String name : wanted) {
            BusyFiles.replace(draft.resolve(name), withFolder(folder.resolve(name)));
        }
    }

    /** Makes the file's folder, and returns the file. */
    static Path withFolder(Path file) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return file;
    }

    /** None if there is no such file. */
    static List<String> lines(Path file) {
        return Files.isRegularFile(file)
                ? SourceText.read(file.toString(), file).text().lines().toList()
                : List.of();
    }
}
