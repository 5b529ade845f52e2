package dev.sheaf.plugin.doctor;

import dev.sheaf.api.cache.CacheFolders;
import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.cache.Folders;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.SiteException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One item of a descriptor's {@code sheaf.caches}.
 *
 * @param label its entries in the plural, such as "PDFs"
 * @param inside the folder below the place; may be empty
 * @param names those of the files and folders that are its entries; null for a {@link DiskCache}
 */
record DeclaredCache(
        String label, Place place, String inside, @Nullable Pattern names) {
    private static final Pattern FORM =
            Pattern.compile("([^:]+): (site|generated|shared|user)(?:/([\\w-]+(?:/[\\w-]+)*))?(?: (\\S+))?");

    /** Where a cache lies. */
    enum Place {
        SITE,
        GENERATED,
        SHARED,
        USER;

        /** Whether other sites use it too, so that one build cannot tell what is needed. */
        boolean isShared() {
            return this == SHARED || this == USER;
        }

        Path of(Config config) {
            Path folder =
                    switch (this) {
                        case SITE -> config.cacheFolder();
                        case GENERATED -> config.generatedFolder();
                        case SHARED -> CacheFolders.shared(config.siteFolder(), config.settings(), config.variables());
                        case USER -> config.siteFolder().getFileSystem().getPath(CacheFolders.user(config.variables()));
                    };
            return folder.toAbsolutePath().normalize();
        }
    }

    /** Those of all plugins, also of the ones that are off. */
    static List<DeclaredCache> all(Extensions extensions) {
        List<DeclaredCache> all = new ArrayList<>();
        new TreeMap<>(extensions.listed("sheaf.caches"))
                .forEach((plugin, items) -> items.forEach(item -> all.add(parse(plugin, item))));
        return all;
    }

    static DeclaredCache parse(String plugin, String item) {
        Matcher parts = FORM.matcher(item);
        if (!parts.matches()) {
            throw fault(plugin, item, "write it as \"charts: site/charts\"");
        }
        Place place = Place.valueOf(parts.group(2).toUpperCase(Locale.ROOT));
        if (place.isShared() && parts.group(4) == null) {
            throw fault(plugin, item, "end a shared cache with a pattern for the names of its entries");
        }
        try {
            return new DeclaredCache(
                    parts.group(1),
                    place,
                    parts.group(3) == null ? "" : parts.group(3),
                    parts.group(4) == null ? null : Pattern.compile(parts.group(4)));
        } catch (PatternSyntaxException e) {
            throw fault(plugin, item, "correct its pattern: " + e.getDescription());
        }
    }

    private static SiteException fault(String plugin, String item, String hint) {
        return new SiteException(
                "the plugin \"" + plugin + "\" has \"" + item + "\" in sheaf.caches, which is no cache", hint);
    }

    /** The entries of a cache with {@link #names}, below the folder of its place. */
    List<Path> entries(Path base) {
        Pattern pattern = names;
        return pattern == null || !staysIn(base) ? List.of() : children(base.resolve(inside), pattern);
    }

    long size(Path base) {
        return names == null
                ? new DiskCache(base.resolve(inside)).size()
                : entries(base).stream().mapToLong(Folders::size).sum();
    }

    /** Whether the folder exists, and no link leads to it. What lies behind a link may be anybody's. */
    boolean staysIn(Path base) {
        try {
            return base.resolve(inside).toRealPath().equals(base.toRealPath().resolve(inside));
        } catch (IOException absent) {
            return false;
        }
    }

    static List<Path> children(Path folder, Pattern names) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(child ->
                            names.matcher(String.valueOf(child.getFileName())).matches())
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException absent) {
            return List.of();
        }
    }
}
