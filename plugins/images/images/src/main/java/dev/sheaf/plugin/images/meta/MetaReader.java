package dev.sheaf.plugin.images.meta;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.lang.GeoLocation;
import com.drew.lang.Rational;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.StringValue;
import com.drew.metadata.Tag;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.exif.GpsDirectory;
import com.drew.metadata.heif.HeifDirectory;
import com.drew.metadata.iptc.IptcDirectory;
import com.drew.metadata.iptc.IptcReader;
import com.drew.metadata.photoshop.PhotoshopReader;
import com.drew.metadata.xmp.XmpDirectory;
import com.drew.metadata.xmp.XmpReader;
import com.google.common.base.Utf8;
import dev.sheaf.api.data.Dates;
import dev.sheaf.api.image.ImageMeta;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.SourceText;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a file's EXIF, IPTC and XMP data into plain values. Damaged metadata counts as none, since the picture may be fine. */
public final class MetaReader {
    private static final Pattern DATE = Pattern.compile("(\\d{4}):(\\d\\d):(\\d\\d) (\\d\\d:\\d\\d:\\d\\d)");
    private static final Pattern DEGREES = Pattern.compile("(\\d+),(\\d+(?:\\.\\d+)?)(?:,(\\d+(?:\\.\\d+)?))?([NESW])");
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    /** A user comment begins with the name of its character set. */
    private static final int COMMENT_HEAD = 8;

    private MetaReader() {}

    public static FileMeta read(Body file, ZoneId zone, boolean isTurnedUpright) throws IOException {
        Metadata metadata;
        try (InputStream in = file.open()) {
            metadata = parse(in);
        }
        // The library does not look for XMP in AVIF and HEIC files.
        if (XmpFields.areRepeated(metadata)
                || (metadata.containsDirectoryOfType(HeifDirectory.class)
                        && !metadata.containsDirectoryOfType(XmpDirectory.class))) {
            XmpFields.readWithoutRepeats(file.bytes(), metadata);
        }
        return values(metadata, zone, isTurnedUpright);
    }

    /** An {@code .xmp} file's fields. Its date is one that says when the photo was taken, to the minute. */
    public static ImageMeta readSidecar(SourceText file, ZoneId zone) {
        ImageMeta all = values(XmpFields.readSidecar(file), zone, true).plain();
        Optional<ZonedDateTime> taken = Stream.of("DateTimeOriginal", "DateCreated")
                .map(name -> text(all.xmp().get(name)))
                .filter(date -> date.contains(":"))
                // darktable writes the camera's form.
                .flatMap(date -> Dates.parse(DATE.matcher(date).replaceFirst("$1-$2-$3T$4"), zone).stream())
                .findFirst();
        return new ImageMeta(taken, all.position(), 1, all.title(), all.caption(), Map.of(), Map.of(), all.xmp());
    }

    private static FileMeta values(Metadata metadata, ZoneId zone, boolean isTurnedUpright) {
        Map<String, Object> exif = new HashMap<>();
        Map<String, Object> camera = new HashMap<>();
        for (Class<? extends Directory> type : List.of(ExifIFD0Directory.class, ExifSubIFDDirectory.class)) {
            collect(metadata, type, FieldNames.EXIF, exif, camera);
        }
        collect(metadata, GpsDirectory.class, FieldNames.GPS, exif, camera);
        for (Map.Entry<String, String> date : Map.of(
                        "DateTimeOriginal",
                        "OffsetTimeOriginal",
                        "CreateDate",
                        "OffsetTimeDigitized",
                        "ModifyDate",
                        "OffsetTime")
                .entrySet()) {
            exif.computeIfPresent(
                    date.getKey(), (name, text) -> time(text.toString(), text(exif.get(date.getValue())), zone));
        }
        if (isTurnedUpright) {
            exif.replace("Orientation", 1L);
            camera.replace("Orientation", 1L);
        }
        Map<String, Object> iptc = new HashMap<>();
        collect(metadata, IptcDirectory.class, FieldNames.IPTC, iptc, new HashMap<>());
        Map<String, Object> xmp = XmpFields.of(metadata);
        ImageMeta plain = new ImageMeta(
                Stream.of(
                                exif.get("DateTimeOriginal"),
                                exif.get("CreateDate"),
                                xmp.get("DateTimeOriginal"),
                                xmp.get("DateCreated"),
                                xmp.get("CreateDate"),
                                exif.get("ModifyDate"))
                        .filter(Objects::nonNull)
                        .flatMap(value -> Dates.parse(value, zone).stream())
                        .findFirst(),
                position(metadata),
                exif.get("Orientation") instanceof Long turn && turn >= 1 && turn <= 8 ? turn.intValue() : 1,
                typed(exif, xmp.get("Title"), iptc.get("ObjectName"), iptc.get("Headline"), exif.get("XPTitle")),
                typed(exif, xmp.get("Description"), iptc.get("Caption-Abstract"), exif.get("ImageDescription")),
                exif,
                iptc,
                xmp);
        return new FileMeta(plain, camera);
    }

    /** Whatever the library finds in a file. */
    public static Metadata parse(InputStream in) {
        try {
            BufferedInputStream file = new BufferedInputStream(in);
            FileType type = FileTypeDetector.detectFileType(file);
            if (type == FileType.Crx) {
                return CanonRaw.read(file);
            }
            if (type == FileType.Png) {
                return PngExif.read(file.readAllBytes());
            }
            return type == FileType.Jpeg
                    ? JpegMetadataReader.readMetadata(
                            file, List.of(new ExifReader(), new XmpReader(), new PhotoshopReader(), new IptcReader()))
                    : ImageMetadataReader.readMetadata(file);
        } catch (ImageProcessingException | IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library trusts lengths and nesting in the file.
            return new Metadata();
        }
    }

    private static void collect(
            Metadata metadata,
            Class<? extends Directory> type,
            Map<Integer, String> names,
            Map<String, Object> fields,
            Map<String, Object> camera) {
        for (Directory directory : metadata.getDirectoriesOfType(type)) {
            for (Tag tag : directory.getTags()) {
                String name = names.get(tag.getTagType());
                if (name != null) {
                    Object stored = directory.getObject(tag.getTagType());
                    Object value = plain(
                            name.startsWith("XP")
                                    ? tag.getDescription()
                                    : name.equals("UserComment") ? comment(tag, stored) : stored);
                    fields.putIfAbsent(name, value);
                    camera.putIfAbsent(name, CameraValues.of(name, stored, value));
                }
            }
        }
    }

    /** One that is said to be ASCII, or nothing, is like any other text. The library knows UTF-16 only with the low byte first. */
    private static @Nullable Object comment(Tag tag, @Nullable Object stored) {
        if (!(stored instanceof byte[] bytes) || bytes.length <= COMMENT_HEAD) {
            return tag.getDescription();
        }
        byte[] text = Arrays.copyOfRange(bytes, COMMENT_HEAD, bytes.length);
        return switch (new String(bytes, 0, COMMENT_HEAD, ISO_8859_1).trim()) {
            case "ASCII", "" -> new StringValue(text, null);
            case "UNICODE" -> text[0] == 0 ? new String(text, UTF_16BE) : tag.getDescription();
            default -> tag.getDescription();
        };
    }

    private static Object plain(@Nullable Object value) {
        if (value instanceof Rational ratio) {
            long above = ratio.getNumerator();
            long below = ratio.getDenominator();
            return above > 0 && below > above && below % above == 0
                    ? Fraction.of(above, below)
                    : (Object) (below == 0 ? 0.0 : (double) above / below);
        }
        if (value instanceof Float || value instanceof Double) {
            return ((Number) value).doubleValue();
        }
        if (value instanceof Number number) {
            return number.longValue();
        }
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> plain(Array.get(value, i)))
                    .toList();
        }
        return text(value instanceof StringValue stored ? decode(stored) : value);
    }

    /** The standard says ASCII, but programs write UTF-8 or Windows-1252. */
    static String decode(StringValue stored) {
        return stored.toString(Utf8.isWellFormed(stored.getBytes()) ? UTF_8 : WINDOWS);
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value.toString().replace("\0", "").strip();
    }

    /** The first text that is a person's. Editors copy a camera's boilerplate into XMP and IPTC too. */
    private static String typed(Map<String, Object> exif, @Nullable Object... values) {
        return Arrays.stream(values)
                .map(MetaReader::text)
                .filter(text -> !text.isEmpty()
                        && !CameraCaptions.matches(text, text(exif.get("Make")), text(exif.get("Model"))))
                .findFirst()
                .orElse("");
    }

    private static Object time(String text, String offset, ZoneId zone) {
        Matcher date = DATE.matcher(text);
        return date.matches()
                ? Dates.parse(
                                date.replaceFirst("$1-$2-$3T$4") + (offset.matches("[-+]\\d\\d:\\d\\d") ? offset : ""),
                                zone)
                        .map(Object.class::cast)
                        .orElse(text)
                : text;
    }

    private static Optional<ImageMeta.Position> position(Metadata metadata) {
        for (GpsDirectory gps : metadata.getDirectoriesOfType(GpsDirectory.class)) {
            GeoLocation place = gps.getGeoLocation();
            if (place != null && !place.isZero()) {
                return Optional.of(new ImageMeta.Position(place.getLatitude(), place.getLongitude()));
            }
        }
        Map<String, Object> xmp = XmpFields.of(metadata);
        return degrees(xmp.get("GPSLatitude"))
                .flatMap(north -> degrees(xmp.get("GPSLongitude")).map(east -> new ImageMeta.Position(north, east)));
    }

    private static Optional<Double> degrees(@Nullable Object value) {
        Matcher parts = DEGREES.matcher(text(value));
        if (!parts.matches()) {
            return Optional.empty();
        }
        double degrees = Double.parseDouble(parts.group(1))
                + Double.parseDouble(parts.group(2)) / 60
                + Double.parseDouble(Objects.requireNonNullElse(parts.group(3), "0")) / 3600;
        return Optional.of("SW".contains(parts.group(4)) ? -degrees : degrees);
    }
}
