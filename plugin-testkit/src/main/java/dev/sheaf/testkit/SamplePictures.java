package dev.sheaf.testkit;

import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.image.Size;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Small picture files, made in code. */
final class SamplePictures {
    static final Size SIZE = new Size(64, 48);
    static final int RED = 0xffdc2828;
    static final int GREEN = 0xff28b43c;
    static final int BLUE = 0xff2832d2;
    static final int YELLOW = 0xfff0dc32;
    /** Stands in every piece of metadata. */
    static final String PRIVATE = "private-note";

    private SamplePictures() {}

    static BufferedImage paint(Size size, int type, IntBinaryOperator colour) {
        BufferedImage picture = new BufferedImage(size.width(), size.height(), type);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                picture.setRGB(x, y, colour.applyAsInt(x, y));
            }
        }
        return picture;
    }
    /** Red and green above, blue and yellow below. */
    static BufferedImage quarters(Size size) {
        return paint(
                size,
                BufferedImage.TYPE_INT_RGB,
                (x, y) -> y < size.height() / 2
                        ? (x < size.width() / 2 ? RED : GREEN)
                        : (x < size.width() / 2 ? BLUE : YELLOW));
    }

    static BufferedImage noise(Size size) {
        Random random = new Random(1);
        return paint(size, BufferedImage.TYPE_INT_RGB, (x, y) -> random.nextInt());
    }
    /** White on the left, and on the right black that is wholly transparent. */
    static BufferedImage halfClear() {
        return paint(SIZE, BufferedImage.TYPE_INT_ARGB, (x, y) -> x < 31 ? 0xffffffff : 0);
    }

    /** Every pixel has these samples, which no colour model has touched. */
    static BufferedImage samples(int space, int dataType, int... samples) {
        ColorModel model =
                new ComponentColorModel(ColorSpace.getInstance(space), false, false, Transparency.OPAQUE, dataType);
        return new BufferedImage(
                model, filled(model.createCompatibleWritableRaster(SIZE.width(), SIZE.height()), samples), false, null);
    }

    private static WritableRaster filled(WritableRaster raster, int... samples) {
        for (int y = 0; y < raster.getHeight(); y++) {
            for (int x = 0; x < raster.getWidth(); x++) {
                raster.setPixel(x, y, samples);
            }
        }
        return raster;
    }

    static byte[] file(BufferedImage picture, ImageFormat format) throws IOException {
        return write(new IIOImage(picture, null, null), format);
    }

    private static byte[] write(IIOImage picture, ImageFormat format) throws IOException {
        ImageWriter writer = ofJdk(ImageIO.getImageWritersByFormatName(format.name()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(picture);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
    /** A backend may have registered codecs of its own, which must not judge it. */
    static <T> T ofJdk(Iterator<T> codecs) {
        T codec = codecs.next();
        return codec.getClass().getModule() == ImageIO.class.getModule() ? codec : ofJdk(codecs);
    }
    /** Full cyan ink, stored inverted as Adobe's programs do. */
    static byte[] cyanJpeg() throws IOException {
        Raster inks = filled(
                Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, SIZE.width(), SIZE.height(), 4, null),
                0,
                255,
                255,
                255);
        return withSegment(write(new IIOImage(inks, null, null), ImageFormat.JPEG), 0xee, latin("Adobe\0d\0\0\0\0\0"));
    }
    /** A JPEG with a comment, and EXIF that has a description and an orientation. */
    static byte[] tagged(byte[] jpeg, int orientation) {
        ByteBuffer exif = ByteBuffer.allocate(45 + PRIVATE.length())
                .put(latin("Exif\0\0MM\0*"))
                .putInt(8)
                .putShort((short) 2);
        exif.putInt(0x010e0002).putInt(PRIVATE.length() + 1).putInt(38);
        exif.putInt(0x01120003).putInt(1).putInt(orientation << 16).putInt(0).put(latin(PRIVATE));
        return withSegment(withSegment(jpeg, 0xfe, latin(PRIVATE)), 0xe1, exif.array());
    }
    /** A JPEG or PNG whose samples are 200, 100, 50 in the primaries and gamma of Adobe RGB. */
    static byte[] wideGamut(ImageFormat format) throws IOException {
        byte[] plain = file(samples(ColorSpace.CS_sRGB, DataBuffer.TYPE_BYTE, 200, 100, 50), format);
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        if (format == ImageFormat.JPEG) {
            data.write(latin("ICC_PROFILE\0\1\1"));
            data.write(wideProfile());
            return withSegment(plain, 0xe2, data.toByteArray());
        }
        data.write(latin("iCCPwide\0\0"));
        try (OutputStream packed = new DeflaterOutputStream(data)) {
            packed.write(wideProfile());
        }
        CRC32 sum = new CRC32();
        sum.update(data.toByteArray());
        int afterHeader = 33;
        return insert(
                plain,
                afterHeader,
                ByteBuffer.allocate(data.size() + 8)
                        .putInt(data.size() - 4)
                        .put(data.toByteArray())
                        .putInt((int) sum.getValue())
                        .array());
    }

    private static byte[] wideProfile() {
        List<String> tags = List.of("wtpt", "rXYZ", "gXYZ", "bXYZ", "rTRC", "gTRC", "bTRC");
        int[][] points = {
            {0xf6d6, 0x10000, 0xd32d}, {0x9c18, 0x4fa5, 0x04fc}, {0x348d, 0xa02c, 0x0f95}, {0x2631, 0x102f, 0xbe9c}
        };
        ByteBuffer icc = ByteBuffer.allocate(512)
                .putInt(512)
                .putInt(0)
                .putInt(0x02100000)
                .put(latin("mntrRGB XYZ "));
        icc.put(36, latin("acsp"))
                .putInt(68, points[0][0])
                .putInt(72, points[0][1])
                .putInt(76, points[0][2])
                .putInt(128, tags.size());
        for (int i = 0; i < tags.size(); i++) {
            int at = 256 + 20 * i;
            icc.position(132 + 12 * i)
                    .put(latin(tags.get(i)))
                    .putInt(at)
                    .putInt(i < points.length ? 20 : 14)
                    .position(at);
            if (i < points.length) {
                icc.put(latin("XYZ "))
                        .putInt(0)
                        .putInt(points[i][0])
                        .putInt(points[i][1])
                        .putInt(points[i][2]);
            } else {
                icc.put(latin("curv")).putInt(0).putInt(1).putShort((short) 563);
            }
        }
        // A PNG reader may take a profile that packs to almost nothing for a broken one.
        byte[] padding = new byte[96];
        new Random(1).nextBytes(padding);
        return icc.put(416, padding).array();
    }

    private static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
        int at = jpeg[3] == (byte) 0xe0 ? 4 + ByteBuffer.wrap(jpeg).getShort(4) : 2;
        return insert(
                jpeg,
                at,
                ByteBuffer.allocate(data.length + 4)
                        .put((byte) 0xff)
                        .put((byte) marker)
                        .putShort((short) (data.length + 2))
                        .put(data)
                        .array());
    }

    private static byte[] insert(byte[] file, int at, byte[] part) {
        return ByteBuffer.allocate(file.length + part.length)
                .put(file, 0, at)
                .put(part)
                .put(file, at, file.length - at)
                .array();
    }

    private static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
