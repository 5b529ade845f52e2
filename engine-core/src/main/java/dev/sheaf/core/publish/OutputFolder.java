package dev.sheaf.core.publish;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.output.OutputFilter;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Writes each file under a temporary name and renames it into place. One that has the right bytes already is left untouched. */
public final class OutputFolder implements Output {
    private static final Set<String> NEVER_CLEANED = Set.of(".git", ".gitignore", ".gitattributes");

    private final Path root;
    private final Extensions extensions;
    private final boolean isInMemory;
    private final Map<String, Body> memory = new ConcurrentHashMap<>();
    private final Map<String, Location> claims = new ConcurrentHashMap<>();
    private final Map<Path, Boolean> folders = new ConcurrentHashMap<>();

    public OutputFolder(Config config, Extensions extensions) {
        this.root = config.outputFolder();
        this.extensions = extensions;
        isInMemory = config.settings().bool("renderToMemory", false);
        if (config.siteFolder().startsWith(root)
                || Arrays.stream(Component.values())
                        .anyMatch(
                                component -> root.startsWith(config.siteFolder().resolve(component.folder())))) {
            throw new SiteException(
                    config.settings().locate("publishDir"),
                    "the output folder " + root + " overlaps the site's own files",
                    "choose another with -d");
        }
    }

    public boolean isInMemory() {
        return isInMemory;
    }

    public Map<String, Body> memory() {
        return Collections.unmodifiableMap(memory);
    }

    /** Reserves a path, and returns who had it already, if anyone. */
    Optional<Location> claim(String file, Location origin) {
        return Optional.ofNullable(claims.putIfAbsent(UrlPaths.join(file), origin));
    }

    @Override
    public void keep(String file) {
        claim(file, Location.NOWHERE);
    }

    @Override
    public Set<String> files() {
        return Collections.unmodifiableSet(claims.keySet());
    }

    /** Gives up a path for which nothing was rendered after all. */
    void release(String file) {
        claims.remove(UrlPaths.join(file));
    }

    @Override
    public boolean write(String file, Body body, Location origin) {
        boolean isFree = claim(file, origin).isEmpty();
        if (isFree) {
            store(file, body, origin);
        }
        return isFree;
    }

    @Override
    public boolean writeText(String text, Site site, PageOutput target, Location origin) {
        return write(
                target.file(),
                isInMemory ? filter(text, site, target) : Body.deferred(() -> filter(text, site, target)),
                origin);
    }

    Body filter(String text, Site site, PageOutput target) {
        String filtered = text;
        for (OutputFilter filter : extensions.all(OutputFilter.class)) {
            filtered = filter.filter(filtered, site, target);
        }
        return Body.of(filtered);
    }

    /** Writes to a path that has been claimed. */
    void store(String file, Body body, Location origin) {
        if (isInMemory) {
            memory.put(UrlPaths.join(file), body);
            return;
        }
        try {
            Path target = root.resolve(UrlPaths.join(file));
            Path folder = target.getParent();
            if (folder == null || !folder.normalize().startsWith(root)) {
                throw new SiteException(
                        origin,
                        "\"" + file + "\" is no file inside the output folder",
                        "give it a plain relative path");
            }
            Trace.note(Note.Kind.WROTE, UrlPaths.join(file), "");
            Body bytes = body;
            if (!makeFolder(folder) && Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
                Optional<Path> source = body.file();
                bytes = source.isPresent() ? Body.of(source.get()) : Body.of(body.bytes());
                if (source.isPresent()
                        ? Files.mismatch(source.get(), target) < 0
                        : Arrays.equals(bytes.bytes(), Files.readAllBytes(target))) {
                    return;
                }
            }
            // The name is the same in each build, so the next one replaces what a killed one left.
            Path temporary = folder.resolve(
                    ".sheaf-" + Integer.toHexString(file.hashCode()) + "-" + Math.min(file.length(), 999));
            try (InputStream in = bytes.open();
                    OutputStream out = Files.newOutputStream(temporary)) {
                in.transferTo(out);
            } catch (IOException | SiteException e) {
                Files.deleteIfExists(temporary);
                throw e;
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw SiteException.io(origin, "write " + file, e);
        } catch (InvalidPathException e) {
            throw new SiteException(origin, "\"" + file + "\" cannot be a file's name: " + e.getReason(), "rename it");
        }
    }

    /** Says whether this build made it, so that no file of an earlier one can be there. */
    private boolean makeFolder(Path folder) throws IOException {
        Boolean isNew = folders.get(folder);
        if (isNew == null) {
            Path above = folder.getParent();
            isNew = above != null && folder.startsWith(root) && makeFolder(above) || !Files.isDirectory(folder);
            if (isNew) {
                Files.createDirectories(folder);
            }
            folders.put(folder, isNew);
        }
        return isNew;
    }

    /** Deletes the files that this build did not write, and the folders that this empties. */
    public void clean() {
        if (Files.isDirectory(root)) {
            try {
                clean(root, "");
            } catch (IOException e) {
                throw SiteException.io(Location.of(root.toString()), "clean this folder", e);
            }
        }
    }

    private boolean clean(Path folder, String path) throws IOException {
        boolean isEmpty = true;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                boolean isStale = !NEVER_CLEANED.contains(name)
                        && (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                                ? clean(entry, path + name + "/")
                                : !claims.containsKey(path + name));
                if (isStale) {
                    Files.delete(entry);
                }
                isEmpty &= isStale;
            }
        }
        return isEmpty;
    }

    @Override
    public void replaceText(String text, Site site, PageOutput target) {
        Location origin = claim(target.file(), Location.NOWHERE).orElse(Location.NOWHERE);
        store(target.file(), filter(text, site, target), origin);
    }
}
