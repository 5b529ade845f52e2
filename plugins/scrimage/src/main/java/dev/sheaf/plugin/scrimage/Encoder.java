package dev.sheaf.plugin.scrimage;

import dev.sheaf.api.image.Encoding;
import dev.sheaf.api.image.ImageFormat;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes pixels as a file that carries no metadata. */
final class Encoder {
    /** ImageIO turns this into deflate level 6. */
    private static final float PNG_EFFORT = 0.3f;

    private Encoder() {}

    static byte[] encode(Bitmap bitmap, Encoding encoding) throws IOException {
        if (encoding.format() == ImageFormat.WEBP) {
            ImageWriter writer = Webp.writer();
            return write(
                    writer, bitmap.alpha() == null ? Awt.view(bitmap) : Awt.packed(bitmap), Webp.settings(encoding));
        }
        ImageWriter writer = Codecs.jdkWriter(encoding.format());
        ImageWriteParam settings = writer.getDefaultWriteParam();
        switch (encoding.format()) {
            case JPEG -> {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionQuality(encoding.quality() / 100f);
                ((JPEGImageWriteParam) settings).setOptimizeHuffmanTables(true);
                return write(writer, Awt.view(bitmap), settings);
            }
            case PNG -> {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionQuality(PNG_EFFORT);
            }
            case TIFF -> {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionType("ZLib");
            }
            case GIF -> settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
            default -> {}
        }
        return write(writer, Awt.packed(bitmap), settings);
    }

    private static byte[] write(ImageWriter writer, BufferedImage image, ImageWriteParam settings) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
