package dev.sheaf.plugin.images.meta;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Blanks the GPS fields of a picture file in place. Nothing moves, so the pixels and all other fields stay as they are, in any format. */
public final class PositionEraser {
    /** Ends where an EXIF block begins: in TIFF, in JPEG and HEIF, in PNG and in WebP, or by its usual first bytes alone. */
    private static final Pattern EXIF = Pattern.compile(
            "(?s)(?:\\A|Exif\0\0|eXIf|EXIF....)(?=II\\*\0|MM\0\\*)|(?=II\\*\0\\x08\0{3}|MM\0\\*\0{3}\\x08)");

    private static final Pattern XMP =
            Pattern.compile("<(\\w{1,20}:(?i:GPS)\\w+)>[^<]*</\\1>|\\s\\w{1,20}:(?i:GPS)\\w+=(?:\"[^\"<]*\"|'[^'<]*')");
    private static final int GPS_TAG = 0x8825;
    private static final int ENTRY = 12;
    private static final List<Integer> TYPE_SIZES = List.of(0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8);

    private PositionEraser() {}

    public static byte[] erase(byte[] original) {
        byte[] file = original.clone();
        String text = new String(original, ISO_8859_1);
        EXIF.matcher(text).results().forEach(match -> eraseExif(file, match.end()));
        if (text.contains("http://ns.adobe.com/")) {
            XMP.matcher(text).results().forEach(match -> Arrays.fill(file, match.start(), match.end(), (byte) ' '));
        }
        if (text.startsWith("\u0089PNG") && !Arrays.equals(file, original)) {
            ByteBuffer png = ByteBuffer.wrap(file);
            for (long at = 8;
                    at + 12 <= file.length && at + 12 + Integer.toUnsignedLong(png.getInt((int) at)) <= file.length;
                    at += 12 + png.getInt((int) at)) {
                sealPngChunk(png, (int) at);
            }
        }
        return file;
    }

    static void sealPngChunk(ByteBuffer png, int at) {
        CRC32 sum = new CRC32();
        sum.update(png.array(), at + 4, 4 + png.getInt(at));
        png.putInt(at + 8 + png.getInt(at), (int) sum.getValue());
    }

    private static void eraseExif(byte[] file, int start) {
        ByteBuffer tiff = ByteBuffer.wrap(file)
                .slice(start, file.length - start)
                .order(file[start] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        for (int entry : entries(tiff, tiff.limit() < 8 ? -1 : tiff.getInt(4))) {
            if (tiff.getChar(entry) == GPS_TAG) {
                List<Integer> fields = entries(tiff, tiff.getInt(entry + 8));
                for (int field : fields) {
                    int type = tiff.getChar(field + 2);
                    long length = type < TYPE_SIZES.size()
                            ? TYPE_SIZES.get(type) * Integer.toUnsignedLong(tiff.getInt(field + 4))
                            : 0;
                    if (length > 4) {
                        blank(tiff, tiff.getInt(field + 8), length);
                    }
                }
                if (!fields.isEmpty()) {
                    blank(tiff, tiff.getInt(entry + 8), 2 + (long) ENTRY * fields.size());
                }
            }
        }
    }

    /** Where a directory's entries lie; none if it is damaged. */
    private static List<Integer> entries(ByteBuffer tiff, int directory) {
        if (directory < 8
                || directory > tiff.limit() - 2
                || (long) directory + 2 + ENTRY * tiff.getChar(directory) > tiff.limit()) {
            return List.of();
        }
        return IntStream.range(0, tiff.getChar(directory))
                .mapToObj(index -> directory + 2 + ENTRY * index)
                .toList();
    }

    private static void blank(ByteBuffer tiff, int at, long length) {
        if (at >= 8 && at + length <= tiff.limit()) {
            tiff.put(at, new byte[(int) length]);
        }
    }
}
