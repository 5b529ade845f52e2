package dev.sheaf.plugin.jte;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Keeps each template's classes in one zip, keyed by the template's text and all that it was compiled against. */
final class ClassCache {
    private static final String VERSION = "1";

    private final DiskCache cache;
    private final String platform;

    ClassCache(Config config, List<Path> classPath) throws IOException {
        StringBuilder facts =
                new StringBuilder(config.version() + " " + Runtime.version().feature());
        for (Path entry : classPath) {
            facts.append('\n')
                    .append(entry)
                    .append(' ')
                    .append(Files.size(entry))
                    .append(' ')
                    .append(Files.getLastModifiedTime(entry));
        }
        this.cache = config.caches().open(config.cacheFolder().resolve("jte"));
        this.platform = TemplateSource.digest(facts.toString());
    }

    /** Shields the entry of a class that is loaded already from {@code --gc}. */
    void keep(String className) {
        cache.keep(DiskCache.key(VERSION, platform, className));
    }

    /** Nothing if the entry is missing or damaged. */
    Optional<Map<String, byte[]>> read(String className) {
        Optional<byte[]> stored = cache.read(DiskCache.key(VERSION, platform, className));
        Map<String, byte[]> classes = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(stored.orElse(new byte[0])))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                classes.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            return Optional.empty();
        }
        return stored.map(whole -> classes);
    }

    void write(String className, Map<String, byte[]> classes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        cache.write(DiskCache.key(VERSION, platform, className), bytes.toByteArray());
    }
}
