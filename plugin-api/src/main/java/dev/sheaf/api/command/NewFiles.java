package dev.sheaf.api.command;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Files that a {@link Command} adds to a folder. If one of them exists already, none is written. */
public final class NewFiles {
    @FunctionalInterface
    private interface Maker {
        void make(Path file) throws IOException;
    }

    private final Map<String, Maker> makers = new TreeMap<>();

    /** Plans a text file, at a path with slashes. */
    public NewFiles text(String path, String text) {
        makers.put(path, file -> Files.writeString(file, text, StandardOpenOption.CREATE_NEW));
        return this;
    }

    /** Plans a copy of another file's bytes. */
    public NewFiles copy(String path, Path original) {
        makers.put(path, file -> {
            try (InputStream in = Files.newInputStream(original)) {
                Files.copy(in, file);
            }
        });
        return this;
    }

    /** The planned paths, in order. */
    public List<String> paths() {
        return List.copyOf(makers.keySet());
    }

    /** Writes them all. Problems call the folder {@code shown}. */
    public void write(Path folder, String shown) {
        List<String> taken = makers.keySet().stream()
                .filter(file -> Files.exists(folder.resolve(file), LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (!taken.isEmpty()) {
            throw new SiteException(
                    Location.of(shown),
                    "nothing was written, since this folder has " + String.join(", ", taken),
                    "choose another name");
        }
        makers.forEach((name, maker) -> {
            try {
                Path file = folder.resolve(name);
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                maker.make(file);
            } catch (IOException e) {
                throw SiteException.io(Location.of(shown), "write " + name, e);
            }
        });
    }
}
