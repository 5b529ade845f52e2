package dev.sheaf.plugin.scaffold;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The files of a theme folder that belong in its jar. */
final class ThemeFiles {
    private static final String UNWANTED = "\\..*|exampleSite|public|target|resources/_gen";
    private final Map<String, byte[]> contents = new TreeMap<>();
    private final Set<String> leftOut = new TreeSet<>();
    private final Path top;
    private final Set<Path> results;

    /** {@code results} are what packaging writes, which an earlier run may have left in the folder. */
    ThemeFiles(Path top, Set<Path> results) throws IOException {
        this.top = top;
        this.results = results;
        Path packages = top.resolve("node_modules");
        for (Path child : children(top)) {
            if (!child.equals(packages)) {
                add(child);
            }
        }
        if (Files.exists(packages)) {
            if (configMentions("node_modules")) {
                add(packages);
            } else {
                leftOut.add("node_modules");
            }
        }
    }

    private boolean configMentions(String word) {
        return contents.entrySet().stream()
                .anyMatch(file -> file.getKey().matches("(?i:sheaf|hugo|config)\\.\\w+|config/.+")
                        && new String(file.getValue(), StandardCharsets.UTF_8).contains(word));
    }

    private void add(Path path) throws IOException {
        String name = FileNames.relative(top, path);
        if (results.contains(path)) {
            return;
        }
        if (name.matches(UNWANTED) || FileNames.isLitter(UrlPaths.name(name))) {
            leftOut.add(name);
        } else if (!Files.exists(path) || !path.toRealPath().startsWith(top.toRealPath())) {
            throw new SiteException(Location.of(name), "this link leads out of the theme", "put a copy in its place");
        } else if (!Files.isDirectory(path)) {
            contents.put(name, Files.readAllBytes(path));
        } else if (Objects.requireNonNull(path.getParent()).toRealPath().startsWith(path.toRealPath())) {
            throw new SiteException(Location.of(name), "this link leads to a folder that holds it", "remove the link");
        } else {
            for (Path child : children(path)) {
                add(child);
            }
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    /** By path in the theme. */
    Map<String, byte[]> contents() {
        return contents;
    }

    Set<String> leftOut() {
        return leftOut;
    }
}
