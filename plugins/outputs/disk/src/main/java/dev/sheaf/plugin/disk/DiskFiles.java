package dev.sheaf.plugin.disk;

import dev.sheaf.api.cache.BusyFiles;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.Links;
import dev.sheaf.api.output.OutputKeeper;
import dev.sheaf.api.output.OutputWriter;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.source.SourceProvider;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.Checksums;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes each file under a temporary name and renames it into place. One that has the right bytes already is left untouched. */
final class DiskFiles implements OutputWriter {
    private static final int LARGEST_HELD = 8 << 20;
    private static final int COMPARED_AT_ONCE = 64 << 10;

    private final Config config;
    private final Sources sources;
    private final Path root;
    private final Extensions extensions;
    private final Map<Path, Boolean> folders = new ConcurrentHashMap<>();

    @Inject
    DiskFiles(Config config, Sources sources, Extensions extensions) {
        this.config = config;
        this.sources = sources;
        this.root = config.outputFolder();
        this.extensions = extensions;
    }

    @Override
    public void check() {
        Overlap.refuse(config, sources.modules(), extensions.all(SourceProvider.class));
    }

    @Override
    public void write(String file, Body body, Location origin) {
        String path = UrlPaths.join(file);
        if (root.getFileSystem().getSeparator().equals("\\")) {
            WindowsNames.check(path, origin);
        }
        try {
            Path target = FileNames.exactly(root, path);
            Path folder = target.getParent();
            if (folder == null || !folder.normalize().startsWith(root)) {
                throw new SiteException(
                        origin,
                        "\"" + file + "\" is no file inside the output folder",
                        "give it a plain relative path");
            }

            Body bytes = body;
            boolean isNewFolder = makeFolder(folder);
            if (!isNewFolder && Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
                Optional<Path> source = body.file();
                bytes = source.isPresent() ? Body.of(source.get()) : heldIfSmall(body);
                if (source.isPresent() ? Files.mismatch(source.get(), target) < 0 : isSame(bytes, target)) {
                    return;
                }
            }
            if (!isNewFolder && Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
                makeRoom(target);
            }
            String draft = UrlPaths.join(
                    UrlPaths.parent(path),
                    ".sheaf-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            extensions.all(OutputKeeper.class).forEach(keeper -> keeper.writing(draft, path));
            Path temporary = folder.resolve(UrlPaths.name(draft));
            try {
                try (InputStream in = bytes.open();
                        OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
                    in.transferTo(out);
                }
                BusyFiles.replace(temporary, target);
                if (bytes.isReady() && bytes.file().isEmpty()) {
                    long checksum = Checksums.of(bytes.bytes());
                    extensions.all(OutputKeeper.class).forEach(keeper -> keeper.wrote(path, checksum));
                }
            } catch (IOException | SiteException e) {
                BusyFiles.delete(temporary);
                throw e;
            }
        } catch (IOException e) {
            throw SiteException.io(origin, "write " + file, e);
        } catch (InvalidPathException e) {
            throw new SiteException(origin, "\"" + file + "\" cannot be a file's name: " + e.getReason(), "rename it");
        }
    }

    /** A page is then made once for comparing and writing, and a filtered video need not fit in the heap. */
    private static Body heldIfSmall(Body body) throws IOException {
        try (InputStream in = body.open()) {
            byte[] start = in.readNBytes(LARGEST_HELD);
            return start.length < LARGEST_HELD ? Body.of(start) : body;
        }
    }

    private static boolean isSame(Body body, Path file) throws IOException {
        try (InputStream made = body.open();
                InputStream stored = Files.newInputStream(file)) {
            byte[] piece;
            do {
                piece = made.readNBytes(COMPARED_AT_ONCE);
                if (!Arrays.equals(piece, stored.readNBytes(COMPARED_AT_ONCE))) {
                    return false;
                }
            } while (piece.length == COMPARED_AT_ONCE);
            return true;
        }
    }

    /** Says whether this build made it, so that no file of an earlier one can be there. */
    private boolean makeFolder(Path folder) throws IOException {
        Boolean isNew = folders.get(folder);
        if (isNew == null) {
            Path above = folder.getParent();
            isNew = above != null && folder.startsWith(root) && makeFolder(above) || !Files.isDirectory(folder);
            if (isNew) {
                createFolder(folder);
            } else if (folder.startsWith(root)
                    && Files.isSymbolicLink(folder)
                    && !Links.real(folder).startsWith(Links.real(root))) {
                throw new SiteException(
                        Location.of(folder.toString()),
                        "this link leads out of the output folder, so nothing is written through it",
                        "remove the link");
            }
            folders.put(folder, isNew);
        }
        return isNew;
    }

    private void createFolder(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException fileInTheWay) {
            synchronized (this) {
                if (folder.startsWith(root) && !Files.isDirectory(folder)) {
                    makeRoom(folder);
                }
                Files.createDirectories(folder);
            }
        }
    }

    private void makeRoom(Path place) {
        String path = FileNames.relative(root, place);
        extensions.all(OutputKeeper.class).forEach(keeper -> keeper.makeRoom(path));
    }
}
