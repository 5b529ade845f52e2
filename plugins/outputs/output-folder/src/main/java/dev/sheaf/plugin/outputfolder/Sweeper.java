package dev.sheaf.plugin.outputfolder;

import dev.sheaf.api.cache.BusyFiles;
import dev.sheaf.api.config.Links;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Deletes files of the output folder that are not the site's. It follows no link out of the folder. */
final class Sweeper {
    private static final Set<String> NEVER = Set.of(".git", ".gitignore", ".gitattributes", Journal.NAME);

    private final Path root;
    private final Spellings live;

    Sweeper(Path root, Spellings live) {
        this.root = root;
        this.live = live;
    }

    /** The files and folders at and below a path, each folder after its content. Git's own files are left out. */
    List<String> entries(String path) throws IOException {
        List<String> found = new ArrayList<>();
        if (path.isEmpty() || isFolder(path)) {
            for (String name : names(root.resolve(path))) {
                found.addAll(entries(path.isEmpty() ? name : path + "/" + name));
            }
        }
        if (!path.isEmpty()) {
            found.add(path);
        }
        return found;
    }

    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !NEVER.contains(name))
                    .toList();
        }
    }

    /** Whether there is a file at the path, and it is none of the site's under any spelling. */
    boolean isSpare(String path) throws IOException {
        Path file = root.resolve(path);
        return !live.has(path) && Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isFolder(path) && isInside(file);
    }

    private boolean isInside(Path file) {
        return Links.isInside(Objects.requireNonNull(file.getParent()), root);
    }

    /** Deletes a spare file or an empty folder, and the folders that this empties. Says whether there was a file. */
    boolean delete(String path) throws IOException {
        boolean isFile = isSpare(path);
        String entry = Files.exists(root.resolve(path), LinkOption.NOFOLLOW_LINKS) ? path : UrlPaths.parent(path);
        while (!entry.isEmpty() && (entry.equals(path) || isFolder(entry)) && deleteOnly(entry)) {
            entry = UrlPaths.parent(entry);
        }
        return isFile;
    }

    /** Deletes a spare file or an empty folder, and says whether it was either. */
    boolean deleteOnly(String path) throws IOException {
        try {
            return (isSpare(path) || isFolder(path) && isInside(root.resolve(path)))
                    && BusyFiles.delete(root.resolve(path));
        } catch (DirectoryNotEmptyException stillInUse) {
            return false;
        }
    }

    private boolean isFolder(String path) {
        return Files.isDirectory(root.resolve(path), LinkOption.NOFOLLOW_LINKS);
    }
}
