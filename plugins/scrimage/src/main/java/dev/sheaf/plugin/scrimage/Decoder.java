package dev.sheaf.plugin.scrimage;

import com.sksamuel.scrimage.nio.ImageIOReader;
import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.image.ImageSource;
import dev.sheaf.api.image.Size;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads a file's pixels as they are stored, whatever its orientation tag says. */
final class Decoder {
    /** The words of libjpeg's warnings that mean pixels are lost; it would fill them with grey and carry on. */
    private static final Pattern DAMAGE = Pattern.compile("(?i)premature end|truncated|bad huffman|instead of RST");

    private static final int WEBP_ANIMATION_FLAG = 2;

    private Decoder() {}

    static Bitmap decode(ImageSource source) throws IOException {
        byte[] bytes = source.body().bytes();
        Bitmap bitmap;
        try {
            bitmap = switch (source.format()) {
                case JPEG -> jpeg(bytes, source.stored());
                case GIF ->
                    read(Codecs.jdkReader(ImageFormat.GIF), bytes, reader -> firstFrame(reader, source.stored()));
                case WEBP -> webp(bytes);
                default ->
                    Awt.bitmap(new ImageIOReader(List.of(Codecs.jdkReader(source.format())))
                            .read(bytes, null)
                            .awt());
            };
        } catch (RuntimeException e) {
            // Codecs answer bad data with all kinds of unchecked exceptions.
            throw new IOException("its " + source.format() + " data is damaged or of an unknown kind", e);
        }
        if (!bitmap.size().equals(source.stored())) {
            throw new IOException("its header says " + source.stored() + " but it holds " + bitmap.size());
        }
        return bitmap;
    }

    private interface Reading {
        Bitmap with(ImageReader reader) throws IOException;
    }

    private static Bitmap read(ImageReader reader, byte[] bytes, Reading reading) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((from, warning) -> warnings.add(warning));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            Bitmap bitmap = reading.with(reader);
            for (String warning : warnings) {
                if (DAMAGE.matcher(warning).find()) {
                    throw new IOException("its data is damaged (" + warning + ")");
                }
            }
            return bitmap;
        } finally {
            reader.dispose();
        }
    }

    private static Bitmap jpeg(byte[] bytes, Size size) throws IOException {
        try {
            return read(Codecs.jdkReader(ImageFormat.JPEG), bytes, reader -> plainJpeg(reader, size));
        } catch (IIOException | RuntimeException unusual) {
            return read(Codecs.tolerantJpegReader(), bytes, reader -> Awt.bitmap(reader.read(0)));
        }
    }

    /** Decodes straight into the bitmap. The reader converts from an embedded colour profile on the way. */
    private static Bitmap plainJpeg(ImageReader reader, Size size) throws IOException {
        ImageTypeSpecifier raw = reader.getRawImageType(0);
        if (raw != null && raw.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            return Awt.bitmap(reader.read(0));
        }
        if (raw != null && raw.getNumBands() != 3) {
            throw new IIOException("not three channels");
        }
        Bitmap bitmap = Bitmap.blank(size, false);
        ImageReadParam into = reader.getDefaultReadParam();
        into.setDestination(Awt.view(bitmap));
        reader.read(0, into);
        return bitmap;
    }

    private static Bitmap webp(byte[] bytes) throws IOException {
        boolean extended = bytes[15] == 'X';
        if (extended && (bytes[20] & WEBP_ANIMATION_FLAG) != 0) {
            throw new IOException("the scrimage backend cannot read an animated WebP");
        }
        return read(Webp.reader(), bytes, reader -> Awt.bitmap(reader.read(0)));
    }

    /** A frame may cover only part of the picture. */
    private static Bitmap firstFrame(ImageReader reader, Size size) throws IOException {
        BufferedImage frame = reader.read(0);
        IIOMetadataNode tree = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_gif_image_1.0");
        IIOMetadataNode place =
                (IIOMetadataNode) tree.getElementsByTagName("ImageDescriptor").item(0);
        BufferedImage canvas = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
        canvas.getRaster()
                .setRect(
                        Integer.parseInt(place.getAttribute("imageLeftPosition")),
                        Integer.parseInt(place.getAttribute("imageTopPosition")),
                        Awt.argb(Awt.bitmap(frame)).getRaster());
        return Awt.bitmap(canvas);
    }
}
