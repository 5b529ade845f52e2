package dev.sheaf.plugin.scrimage;

import dev.sheaf.api.image.ImageBackend;
import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.image.ImageSource;
import java.io.IOException;
import java.util.Set;

/** Decodes and encodes with scrimage, ImageIO and libwebp, all in this process, and scales with its own resampler. */
final class ScrimageBackend implements ImageBackend {
    private static final Set<ImageFormat> FORMATS = Set.of(
            ImageFormat.JPEG, ImageFormat.PNG, ImageFormat.GIF, ImageFormat.WEBP, ImageFormat.TIFF, ImageFormat.BMP);

    @Override
    public String name() {
        return "scrimage";
    }

    @Override
    public String version() {
        return "1";
    }

    @Override
    public boolean reads(ImageFormat format) {
        return FORMATS.contains(format);
    }

    @Override
    public boolean writes(ImageFormat format) {
        return FORMATS.contains(format);
    }

    /** A JPEG is decoded straight into its final array; the other formats are copied once. */
    @Override
    public long memoryFor(ImageSource source) {
        return source.stored().pixels() * (source.format() == ImageFormat.JPEG ? 5 : 10);
    }

    @Override
    public Decoded open(ImageSource source) throws IOException {
        return new OpenPicture(source, Decoder.decode(source));
    }
}
