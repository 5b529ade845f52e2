package dev.sheaf.api.image;

import dev.sheaf.api.model.MediaType;

/** A file format for pictures. More may be added, so a switch over it needs a default. */
public enum ImageFormat {
    JPEG(MediaType.of("image/jpeg", "jpg", "jpeg", "jpe", "jif", "jfif")),
    PNG(MediaType.of("image/png", "png")),
    GIF(MediaType.of("image/gif", "gif")),
    WEBP(MediaType.of("image/webp", "webp")),
    TIFF(MediaType.of("image/tiff", "tif", "tiff")),
    BMP(MediaType.of("image/bmp", "bmp")),
    AVIF(MediaType.of("image/avif", "avif")),
    HEIC(MediaType.of("image/heic", "heic"));

    private final MediaType mediaType;

    ImageFormat(MediaType mediaType) {
        this.mediaType = mediaType;
    }

    public MediaType mediaType() {
        return mediaType;
    }
}
