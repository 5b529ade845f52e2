package dev.sheaf.api.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells a site's folder from any other. */
@API(status = API.Status.INTERNAL, since = "0.2")
public final class SiteFolders {
    private SiteFolders() {}

    public static boolean isSite(Path folder) {
        return hasConfig(folder) || hasSources(folder);
    }

    public static boolean hasConfig(Path folder) {
        return holds(folder, "(?i:sheaf|hugo|config)\\.\\w+|config");
    }

    public static boolean hasSources(Path folder) {
        return holds(folder, "content|layouts|static");
    }

    private static boolean holds(Path folder, String names) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.anyMatch(entry -> String.valueOf(entry.getFileName()).matches(names));
        } catch (IOException e) {
            return false;
        }
    }
}
