package dev.sheaf.api.command;

import dev.sheaf.api.cache.AtomicFiles;
import dev.sheaf.api.cache.BusyFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Changes to files that closing takes back, unless they were committed. Each file is written whole, under a hidden name, first. */
final class FileTransaction implements Closeable {
    @FunctionalInterface
    interface Maker {
        void make(Path file) throws IOException;
    }

    private final Map<Path, Path> draftsByFile = new LinkedHashMap<>();
    private final Deque<Closeable> undoing = new ArrayDeque<>();

    void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path above = folder.toAbsolutePath().getParent();
            if (above != null) {
                makeFolder(above);
            }
            if (!Files.isDirectory(folder)) { // A path that ends in ".." is there by now.
                Files.createDirectory(folder);
                undoing.push(() -> BusyFiles.delete(folder));
            }
        }
    }

    void draft(Path file, Maker maker) throws IOException {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        makeFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Path draft = AtomicFiles.draftOf(file);
        undoing.push(() -> BusyFiles.delete(draft));
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(file)) {
            // The copy carries the owner and the permissions over.
            Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
        }
        maker.make(draft);
        draftsByFile.put(file, draft);
    }

    /** Fails if the new name is taken. */
    void rename(Path file, Path to) throws IOException {
        BusyFiles.move(file, to);
        undoing.push(() -> BusyFiles.move(to, file));
    }

    /** New names come first, since they may need room. Replacing a file needs none, and cannot be taken back. */
    void commit() throws IOException {
        Map<Path, Path> replacements = new LinkedHashMap<>();
        for (Map.Entry<Path, Path> entry : draftsByFile.entrySet()) {
            if (Files.exists(entry.getKey(), LinkOption.NOFOLLOW_LINKS)) {
                replacements.put(entry.getKey(), entry.getValue());
            } else {
                rename(entry.getValue(), entry.getKey());
            }
        }
        for (Map.Entry<Path, Path> entry : replacements.entrySet()) {
            BusyFiles.replace(entry.getValue(), entry.getKey());
        }
        undoing.clear();
    }

    @Override
    public void close() throws IOException {
        IOException failure = null;
        while (!undoing.isEmpty()) {
            try {
                undoing.pop().close();
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
