package dev.sheaf.plugin.images;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.image.ImageBackend;
import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** The finished pictures below {@code resources/_gen/images}, each named by a hash of all that its bytes depend on. */
final class ImageCache {
    /** Raise it when a plan comes to give other steps, as with a better Smart anchor. */
    private static final int VERSION = 1;

    private final Config config;

    @Inject
    ImageCache(Config config) {
        this.config = config;
    }

    Path fileFor(String identity, String filterVersions, ImageBackend backend, ImageFormat format) {
        String key = Digests.of(
                String.join("\n", "v" + VERSION, backend.name(), backend.version(), filterVersions, identity));
        return config.generatedFolder()
                .resolve("images")
                .resolve(key.substring(0, 2))
                .resolve(key.substring(2, 32) + format.mediaType().ending());
    }

    /** An empty file, as a power cut can leave, counts as missing. */
    boolean has(Path file) {
        try {
            return Files.size(file) > 0;
        } catch (IOException missing) {
            return false;
        }
    }

    /** Other builds see the whole file or none of it. */
    void write(Path file, byte[] bytes) {
        Path draft = file.resolveSibling(
                "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            try {
                Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw SiteException.io(Location.of(config.generatedFolder().toString()), "write to the image cache", e);
        }
    }
}
