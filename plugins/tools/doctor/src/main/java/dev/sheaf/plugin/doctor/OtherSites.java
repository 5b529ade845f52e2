package dev.sheaf.plugin.doctor;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the cache folders of other sites. Since {@code cacheDir} may hold anything, one counts only if it has entries of Sheaf's. */
final class OtherSites {
    private static final Pattern SITE = Pattern.compile(".+-[0-9a-f]{1,8}");
    private static final Pattern CACHE = Pattern.compile("[\\w-]+");

    private OtherSites() {}

    static List<Path> beside(Config config) {
        Path own = DeclaredCache.Place.SITE.of(config);
        return DeclaredCache.children(DeclaredCache.Place.SHARED.of(config), SITE).stream()
                .filter(site -> !site.equals(own) && Files.isDirectory(site, LinkOption.NOFOLLOW_LINKS))
                .filter(site -> DeclaredCache.children(site, CACHE).stream()
                        .anyMatch(cache -> !new DiskCache(cache).keys().isEmpty()))
                .toList();
    }
}
