package dev.sheaf.plugin.images.probe;

import dev.sheaf.api.image.ImageFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds out whether a file reaches its format's end. Bytes after that end are allowed: phones keep videos there. */
final class Endings {
    private static final int START_OF_SCAN = 0xda;
    private static final int END_OF_IMAGE = 0xd9;
    private static final int IEND = 0x49454e44;

    private Endings() {}

    /** TIFF has no end to look for; its faults show on decoding. */
    static boolean isWhole(ImageFormat format, byte[] bytes) {
        try {
            return switch (format) {
                case JPEG -> jpeg(bytes);
                case PNG -> png(ByteBuffer.wrap(bytes));
                case GIF -> gif(bytes);
                case WEBP -> littleEndian(bytes, 4) + 8 <= bytes.length;
                case BMP -> littleEndian(bytes, 2) <= bytes.length;
                default -> true;
            };
        } catch (IndexOutOfBoundsException ranOffTheEnd) {
            return false;
        }
    }

    private static long littleEndian(byte[] bytes, int at) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at));
    }

    /** Steps over segments by their lengths, since an embedded thumbnail has an end marker of its own. */
    private static boolean jpeg(byte[] bytes) {
        boolean scanned = false;
        int at = 2;
        while (true) {
            while (bytes[at] != (byte) 0xff) {
                at++;
            }
            int marker = bytes[++at] & 0xff;
            if (marker == END_OF_IMAGE) {
                return scanned;
            }
            boolean hasLength = marker >= 0xc0 && marker != 0xff && (marker < 0xd0 || marker > END_OF_IMAGE);
            if (hasLength) {
                scanned |= marker == START_OF_SCAN;
                at += 1 + ((bytes[at + 1] & 0xff) << 8 | bytes[at + 2] & 0xff);
            }
        }
    }

    private static boolean png(ByteBuffer file) {
        for (long at = 8; at + 12 <= file.limit(); at += 12 + Integer.toUnsignedLong(file.getInt((int) at))) {
            if (file.getInt((int) at + 4) == IEND) {
                return true;
            }
        }
        return false;
    }

    /** Some encoders leave out the trailer, so a file may also end right after a whole frame. */
    private static boolean gif(byte[] bytes) {
        GifBlocks blocks = GifBlocks.of(bytes);
        return blocks.afterFrame() || blocks.end() < bytes.length;
    }
}
