package dev.sheaf.plugin.gallery.settings;

import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.text.UrlPaths;
import java.util.Arrays;

/** Tells photos from other files. */
public final class PhotoFiles {
    private PhotoFiles() {}

    /** Whether a path names a raster picture that is no hidden file. */
    public static boolean isPhoto(String path) {
        String extension = UrlPaths.extension(path);
        return !UrlPaths.name(path).startsWith(".")
                && Arrays.stream(ImageFormat.values())
                        .anyMatch(format -> format.mediaType().suffixes().contains(extension));
    }
}
