package dev.sheaf.plugin.preprocess;

import dev.sheaf.api.cache.AtomicFiles;
import dev.sheaf.api.cache.CacheFolders;
import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.Links;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.UrlPaths;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The site's files as the steps see them: those on disk, behind those that earlier steps made. Names start from the site's folder. */
final class StepFiles {
    private final Config config;
    private final Path site;
    private final Path store;
    private final DiskCache cache;
    private final Map<String, Path> made = new TreeMap<>();
    private final Set<String> used = new HashSet<>();

    /** Makes files, by name. */
    @FunctionalInterface
    interface Maker {
        Map<String, byte[]> make() throws IOException;
    }

    StepFiles(Config config) {
        this.config = config;
        this.site = config.siteFolder().toAbsolutePath().normalize();
        this.store = config.cacheFolder().toAbsolutePath().resolve("preprocess");
        this.cache = config.caches().open(store.resolve("results"));
    }

    Path site() {
        return site;
    }

    /** It lies outside the cache, which may be read-only or full. */
    Path scratch() throws IOException {
        return Files.createTempDirectory("sheaf-preprocess");
    }

    Map<String, Path> made() {
        return made;
    }

    List<String> unused() {
        return made.keySet().stream().filter(name -> !used.contains(name)).toList();
    }

    /** The normal name of a path; nothing if it leaves the site or is no path. */
    Optional<String> name(String path) {
        try {
            return Optional.of(site.resolve(path).normalize())
                    .filter(file -> file.startsWith(site))
                    .map(file -> FileNames.relative(site, file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    Optional<byte[]> read(String name) throws IOException {
        Path file = made.getOrDefault(name, site.resolve(name));
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        if (!made.containsKey(name) && !Links.isInside(file, site)) {
            throw new SiteException(
                    Location.of(name), "this link leads outside the site", "copy the file into the site");
        }
        used.add(name);
        return Optional.of(Files.readAllBytes(file));
    }

    /** The files below a folder, in order, without tools' folders and the build's own. */
    SortedSet<String> below(String folder) throws IOException {
        SortedSet<String> names = new TreeSet<>();
        made.keySet().stream()
                .filter(name -> folder.isEmpty() || name.startsWith(folder + "/"))
                .forEach(names::add);
        Set<Path> skipped = Stream.of(
                        config.outputFolder(),
                        config.generatedFolder(),
                        config.cacheFolder(),
                        site.resolve(".git"),
                        site.resolve("node_modules"))
                .map(path -> path.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        if (names.isEmpty() || Files.exists(site.resolve(folder))) {
            Files.walkFileTree(site.resolve(folder + (folder.isEmpty() ? "." : "/.")), new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
                    return skipped.contains(each.normalize()) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    name(file.toString())
                            .filter(name -> Files.isRegularFile(file))
                            .ifPresent(names::add);
                    return FileVisitResult.CONTINUE;
                }
            });
        }
        return names;
    }

    /** Adds the files that are kept under a key, making them first if there are none. */
    void add(String key, Maker maker) throws IOException {
        byte[] packed = cache.read(key).orElse(null);
        if (packed == null) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, byte[]> file : maker.make().entrySet()) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    zip.write(file.getValue());
                }
            }
            packed = bytes.toByteArray();
            cache.write(key, packed);
        }
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(packed))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] bytes = zip.readAllBytes();
                String name = UrlPaths.name(entry.getName());
                made.put(entry.getName(), CacheFolders.use(store.resolve("files"), folder -> {
                    Path entryFolder = folder.resolve(Digests.of(bytes));
                    config.caches().keep(entryFolder);
                    Path file = entryFolder.resolve(name);
                    if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
                        AtomicFiles.write(file, bytes);
                    }
                    return file;
                }));
            }
        }
    }
}
