package dev.sheaf.plugin.images;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.image.ImageBackend;
import dev.sheaf.api.image.ImageFormat;
import jakarta.inject.Inject;

/** The finished pictures below {@code resources/_gen/images}. */
final class ImageCache {
    /** Raise it when a plan comes to give other steps, as with a better Smart anchor. */
    private static final int VERSION = 2;

    final DiskCache entries;

    @Inject
    ImageCache(Config config) {
        entries = config.caches().open(config.generatedFolder().resolve("images"));
    }

    static String keyFor(String identity, Plan plan, ImageBackend backend, ImageFormat format) {
        // Older entries in these formats lack the credits.
        boolean isHeif = format == ImageFormat.AVIF || format == ImageFormat.HEIC;
        return DiskCache.key(
                        "v" + VERSION + (isHeif && !plan.original().credits().isEmpty() ? " with EXIF" : ""),
                        backend.name(),
                        backend.version(),
                        plan.versions(),
                        plan.original().credits().toString(),
                        identity)
                + format.mediaType().ending();
    }
}
