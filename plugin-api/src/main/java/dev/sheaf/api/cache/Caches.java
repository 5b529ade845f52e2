package dev.sheaf.api.cache;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/**
 * What one build uses of the site's caches, so that {@code --gc} can delete the rest. It is safe on any thread. A plugin also lists its
 * caches under {@code sheaf.caches} in its descriptor, so that they are pruned when no build opens them any more.
 *
 * <pre>{@code
 * DiskCache cache = config.caches().open(config.cacheFolder().resolve("charts"));
 * }</pre>
 *
 * <p>A plugin that answers from its own memory in a later build must still {@linkplain DiskCache#keep keep} the entry.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public final class Caches {
    private final Map<Path, DiskCache> opened = new ConcurrentHashMap<>();
    private final Set<Path> kept = ConcurrentHashMap.newKeySet();

    /** The cache in a folder. All callers in a build get the same object. */
    public DiskCache open(Path folder) {
        return opened.computeIfAbsent(folder.toAbsolutePath().normalize(), DiskCache::new);
    }

    /** Shields a file, or a folder with all in it, from {@code --gc}. */
    public void keep(Path path) {
        kept.add(path.toAbsolutePath().normalize());
    }

    /** Whether this path, or a folder above it, is shielded. */
    public boolean isKept(Path path) {
        for (Path at = path.toAbsolutePath().normalize(); at != null; at = at.getParent()) {
            if (kept.contains(at)) {
                return true;
            }
        }
        return false;
    }

    /** The folders that have been opened. */
    public Set<Path> opened() {
        return Set.copyOf(opened.keySet());
    }
}
