package dev.sheaf.api.image;

import dev.sheaf.api.data.Params;

/**
 * How a picture is written.
 *
 * @param quality from 1 to 100; 100 for formats that lose nothing
 * @param options the format's own settings, checked and complete. WebP has {@code compression} ({@code lossy} or {@code lossless}),
 *     {@code hint}, {@code method} and {@code useSharpYuv}, with the meanings that they have in {@code [imaging.webp]}
 */
public record Encoding(ImageFormat format, int quality, Params options) {}
