package dev.sheaf.plugin.images;

import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.image.ImageMeta;
import dev.sheaf.api.image.Size;
import dev.sheaf.plugin.images.api.PhotoFacts;
import dev.sheaf.plugin.images.meta.Description;
import dev.sheaf.plugin.images.probe.Header;
import dev.sheaf.plugin.images.probe.JpegRepair;
import dev.sheaf.plugin.images.probe.RawPreview;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The form in which readings of photos and sidecars lie on disk. */
final class StoredReadings {
    /** Raise it when the form changes, or a file comes to be read otherwise. */
    static final String VERSION = "5";

    private StoredReadings() {}

    static void writePhoto(PhotoReading reading, DataOutputStream out) throws IOException {
        Header header = reading.header();
        out.writeUTF(header.format().name());
        out.writeInt(header.stored().width());
        out.writeInt(header.stored().height());
        out.writeInt(header.orientation());
        out.writeInt(header.frames());
        out.writeInt(header.credits().size());
        for (Map.Entry<Integer, String> credit : header.credits().entrySet()) {
            out.writeInt(credit.getKey());
            writeText(credit.getValue(), out);
        }
        out.writeInt(header.repair().openEnd());
        out.writeBoolean(header.repair().addsAdobeRgb());
        out.writeUTF(reading.digest());
        out.writeUTF(reading.pictureDigest());
        out.writeBoolean(reading.preview().isPresent());
        if (reading.preview().isPresent()) {
            out.writeInt(reading.preview().get().start());
            out.writeInt(reading.preview().get().length());
        }
        writeFacts(reading.facts(), out);
    }

    static PhotoReading readPhoto(DataInputStream in) throws IOException {
        return new PhotoReading(
                new Header(
                        ImageFormat.valueOf(in.readUTF()),
                        new Size(in.readInt(), in.readInt()),
                        in.readInt(),
                        in.readInt(),
                        readCredits(in),
                        new JpegRepair(in.readInt(), in.readBoolean())),
                in.readUTF(),
                in.readUTF(),
                in.readBoolean() ? Optional.of(new RawPreview(in.readInt(), in.readInt())) : Optional.empty(),
                readFacts(in));
    }

    static void writeSidecar(Description sidecar, DataOutputStream out) throws IOException {
        writeFacts(sidecar.facts(), out);
        out.writeBoolean(sidecar.isRated());
    }

    static Description readSidecar(DataInputStream in) throws IOException {
        return new Description(readFacts(in), in.readBoolean());
    }

    private static void writeFacts(PhotoFacts facts, DataOutputStream out) throws IOException {
        writeText(facts.title(), out);
        writeText(facts.caption(), out);
        out.writeInt(facts.keywords().size());
        for (String keyword : facts.keywords()) {
            writeText(keyword, out);
        }
        out.writeInt(facts.rating());
        writeText(facts.creator(), out);
        writeText(facts.rights(), out);
        out.writeBoolean(facts.date().isPresent());
        if (facts.date().isPresent()) {
            out.writeUTF(facts.date().get().toString());
        }
        out.writeBoolean(facts.position().isPresent());
        if (facts.position().isPresent()) {
            out.writeDouble(facts.position().get().latitude());
            out.writeDouble(facts.position().get().longitude());
        }
    }

    private static PhotoFacts readFacts(DataInputStream in) throws IOException {
        return new PhotoFacts(
                readText(in),
                readText(in),
                readKeywords(in),
                in.readInt(),
                readText(in),
                readText(in),
                in.readBoolean() ? Optional.of(ZonedDateTime.parse(in.readUTF())) : Optional.empty(),
                in.readBoolean()
                        ? Optional.of(new ImageMeta.Position(in.readDouble(), in.readDouble()))
                        : Optional.empty());
    }

    private static Map<Integer, String> readCredits(DataInputStream in) throws IOException {
        Map<Integer, String> credits = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            credits.put(in.readInt(), readText(in));
        }
        return credits;
    }

    private static List<String> readKeywords(DataInputStream in) throws IOException {
        List<String> keywords = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            keywords.add(readText(in));
        }
        return List.copyOf(keywords);
    }

    /** A caption may be longer than {@code writeUTF} takes. */
    private static void writeText(String text, DataOutputStream out) throws IOException {
        out.writeInt(text.length());
        out.writeChars(text);
    }

    private static String readText(DataInputStream in) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(2 * in.readInt())).asCharBuffer().toString();
    }
}
