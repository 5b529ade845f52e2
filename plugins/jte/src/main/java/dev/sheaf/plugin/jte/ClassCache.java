package dev.sheaf.plugin.jte;

import dev.sheaf.api.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Keeps each template's classes in one zip file, named for the template's text and all that it was compiled against. */
final class ClassCache {
    private static final String LAST_ENTRY = "complete";

    private final Path folder;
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
        this.folder = config.cacheFolder().resolve("jte");
        this.platform = TemplateSource.digest(facts.toString());
    }

    /** Nothing if the entry is missing or damaged. */
    Optional<Map<String, byte[]>> read(String className) {
        Map<String, byte[]> classes = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file(className)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                classes.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            return Optional.empty();
        }
        return classes.remove(LAST_ENTRY) == null ? Optional.empty() : Optional.of(classes);
    }

    void write(String className, Map<String, byte[]> classes) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder), className, ".tmp");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(draft))) {
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
            zip.putNextEntry(new ZipEntry(LAST_ENTRY));
        }
        Files.move(draft, file(className), StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    private Path file(String className) {
        return folder.resolve(className + "-" + platform + ".zip");
    }
}
