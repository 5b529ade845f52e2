package dev.sheaf.plugin.outputfolder;

import dev.sheaf.api.cache.BusyFiles;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The paths of a build, on a file system that may take {@code Logo.PNG} and {@code logo.png}, or two forms of an accent, for one name. */
final class Spellings {
    private final Path root;
    private final Set<String> files;
    /** The files and their folders, filled with {@link #byFoldedPath}. */
    private final NavigableSet<String> sorted = new TreeSet<>();

    private @Nullable Map<String, List<String>> byFoldedPath;

    Spellings(Path root, Set<String> files) {
        this.root = root;
        this.files = files;
    }

    private static String fold(String path) {
        return UrlPaths.composed(path).toLowerCase(Locale.ROOT);
    }

    /** The files, and their folders. */
    private Map<String, List<String>> byFoldedPath() {
        if (byFoldedPath == null) {
            for (String file : files) {
                for (String path = file; !path.isEmpty(); path = UrlPaths.parent(path)) {
                    sorted.add(path);
                }
            }
            byFoldedPath = sorted.stream().collect(Collectors.groupingBy(Spellings::fold));
        }
        return byFoldedPath;
    }

    /** The build's paths that lead to the same file or folder as this one. */
    private List<String> alike(String path) {
        return byFoldedPath().getOrDefault(fold(path), List.of()).stream()
                .filter(other -> other.equals(path) || isSame(path, other))
                .toList();
    }

    private boolean isSame(String path, String other) {
        try {
            return Files.isSameFile(root.resolve(path), root.resolve(other));
        } catch (IOException missing) {
            return false;
        }
    }

    boolean has(String file) {
        return files.contains(file) || alike(file).stream().anyMatch(files::contains);
    }

    /** Renames a file, and its folders, that the build spells otherwise. A web server may tell the spellings apart. */
    void correct(String old) throws IOException {
        for (String path = old; !path.isEmpty(); path = UrlPaths.parent(path)) {
            List<String> wanted = alike(path).stream().map(UrlPaths::name).toList();
            if (!wanted.isEmpty() && !wanted.contains(UrlPaths.name(path))) {
                rename(path, wanted.get(0));
            }
        }
    }

    /** A move onto the same file does nothing, so it takes two. */
    private void rename(String path, String name) throws IOException {
        Path folder = root.resolve(UrlPaths.parent(path));
        Path between = BusyFiles.move(root.resolve(path), folder.resolve(".sheaf-renamed"));
        BusyFiles.move(between, FileNames.exactly(folder, name));
    }

    /** The groups of the build's folders that are one folder here. In each, the spelling with most in it comes first. */
    List<List<String>> folderClashes() {
        return byFoldedPath().values().stream()
                .filter(paths -> paths.size() > 1
                        && paths.stream().noneMatch(files::contains)
                        && paths.stream().map(UrlPaths::name).distinct().count() > 1
                        && isSame(paths.get(0), paths.get(1)))
                .map(paths -> paths.stream()
                        .sorted(Comparator.comparing(this::pathsBelow).reversed())
                        .toList())
                .toList();
    }

    private int pathsBelow(String folder) {
        // The digit is the character after the slash.
        return sorted.subSet(folder + "/", folder + "0").size();
    }

    /** Gives a folder this spelling, whichever thread made it. */
    void settle(String folder) throws IOException {
        String name = UrlPaths.name(folder);
        if (!Sweeper.names(root.resolve(UrlPaths.parent(folder))).contains(name)) {
            rename(folder, name);
        }
    }

    /** The groups of the build's files that are one file here. */
    List<List<String>> clashes() {
        return byFoldedPath().values().stream()
                .filter(paths -> paths.size() > 1 && files.containsAll(paths) && isSame(paths.get(0), paths.get(1)))
                .toList();
    }
}
