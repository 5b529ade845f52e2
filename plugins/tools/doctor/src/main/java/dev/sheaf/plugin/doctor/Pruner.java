package dev.sheaf.plugin.doctor;

import dev.sheaf.api.cache.Caches;
import dev.sheaf.api.cache.Folders;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SiteModule;
import dev.sheaf.plugin.doctor.DeclaredCache.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Deletes from every cache: from a site's own what its build did not use, and from shared ones what has long been idle. */
final class Pruner {
    static final Duration IDLE = Duration.ofDays(30);

    private final Config config;
    private final Problems problems;
    private final List<DeclaredCache> declared;
    private final Instant idleSince = Instant.now().minus(IDLE);
    private final Map<String, Long> dropped = new LinkedHashMap<>();
    /** Java's flags and the plugins' class paths. They name files that the process holds, and that no build asks for. */
    private final List<String> held =
            new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());

    Pruner(Config config, Extensions extensions, List<SiteModule> modules, Problems problems) {
        this.config = config;
        this.problems = problems;
        declared = DeclaredCache.all(extensions);
        for (SiteModule module : modules) {
            if (module.classLoader() instanceof URLClassLoader loader) {
                Arrays.stream(loader.getURLs()).map(Object::toString).forEach(held::add);
            }
        }
    }

    /** Call it only after a build that rendered the whole site without an error. Files that appeared since it began are another's. */
    void ownCaches(Instant began) {
        Caches used = config.caches();
        for (DeclaredCache cache : declared) {
            if (!cache.place().isShared()) {
                prune(cache, cache.place().of(config), used, entry -> Folders.attributes(entry).stream()
                        .noneMatch(file -> file.lastModifiedTime().toInstant().isAfter(began)));
            }
        }
        // A folder elsewhere, as caches.NAME.dir can name, may serve other sites.
        for (Place place : List.of(Place.SITE, Place.GENERATED)) {
            Path base = place.of(config);
            used.opened().stream()
                    .filter(folder -> folder.startsWith(base))
                    .map(folder -> new DeclaredCache(
                            "cache entries", place, base.relativize(folder).toString(), null))
                    .forEach(cache -> prune(cache, base, used, entry -> true));
        }
    }

    void sharedCaches() {
        for (DeclaredCache cache : declared) {
            if (cache.place().isShared()) {
                prune(cache, cache.place().of(config), config.caches(), this::isIdle);
            }
        }
    }

    /** Their records of what they published stay, since a later build needs these to delete withdrawn files. */
    void idleSites() {
        for (Path site : OtherSites.beside(config)) {
            if (isIdle(site)) {
                declared.stream()
                        .filter(cache -> cache.place() == Place.SITE)
                        .map(cache ->
                                new DeclaredCache("entries of idle sites", Place.SITE, cache.inside(), cache.names()))
                        .forEach(cache -> prune(cache, site, new Caches(), entry -> true));
            }
        }
    }

    /** How many entries went, by a summary's name for them. */
    Map<String, Long> dropped() {
        return dropped;
    }

    private void prune(DeclaredCache cache, Path base, Caches used, Predicate<Path> mayGo) {
        Path folder = base.resolve(cache.inside());
        if (!cache.staysIn(base) || used.isKept(folder)) {
            return;
        }
        long count = cache.names() == null ? used.open(folder).dropUnused() : 0;
        for (Path entry : cache.entries(base)) {
            if (!used.isKept(entry) && !isHeld(entry) && mayGo.test(entry) && delete(entry)) {
                count++;
            }
        }
        if (count > 0) {
            dropped.merge("unused " + cache.label() + " dropped", count, Long::sum);
        }
    }

    private boolean isHeld(Path entry) {
        String name = String.valueOf(entry.getFileName());
        String address = entry.toUri().getRawPath();
        return held.stream().anyMatch(text -> text.endsWith(name) || address != null && text.endsWith(address));
    }

    private boolean isIdle(Path entry) {
        return Folders.attributes(entry).stream().allMatch(this::isOld);
    }

    /** A folder's time of reading says nothing, since measuring it is reading it. */
    private boolean isOld(BasicFileAttributes file) {
        return file.lastModifiedTime().toInstant().isBefore(idleSince)
                && (!file.isRegularFile() || file.lastAccessTime().toInstant().isBefore(idleSince));
    }

    private boolean delete(Path entry) {
        try {
            Folders.delete(entry);
            return true;
        } catch (IOException e) {
            return warn(entry, e);
        } catch (UncheckedIOException e) {
            return warn(entry, new IOException(e.getMessage(), e));
        }
    }

    private boolean warn(Path entry, IOException cause) {
        problems.warn(
                Location.NOWHERE,
                String.valueOf(SiteException.io(Location.NOWHERE, "delete " + entry, cause)
                        .getMessage()),
                "no build needs it; delete it by hand");
        return false;
    }
}
