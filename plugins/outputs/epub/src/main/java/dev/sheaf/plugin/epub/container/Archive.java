package dev.sheaf.plugin.epub.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a book. The same book gives the same bytes, whatever the clock and the time zone. */
public final class Archive {
    public static final String MEDIA_TYPE = "application/epub+zip";

    private static final String FOLDER = "EPUB/";
    private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String CONTAINER = """
            <?xml version="1.0" encoding="UTF-8"?>
            <container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
            <rootfiles><rootfile full-path="EPUB/package.opf" media-type="application/oebps-package+xml"/></rootfiles>
            </container>
            """;

    private Archive() {}

    public static byte[] of(Publication book) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            // Programs know an EPUB by this text at a fixed place, so it comes first and is not compressed.
            add(zip, "mimetype", MEDIA_TYPE.getBytes(UTF_8), false);
            add(zip, "META-INF/container.xml", CONTAINER.getBytes(UTF_8), true);
            add(zip, FOLDER + "package.opf", PackageDocument.of(book).getBytes(UTF_8), true);
            for (Item item : book.items()) {
                boolean isPacked = item.mediaType().matches("image/(jpeg|png|gif)");
                add(zip, FOLDER + item.name(), item.body().bytes(), !isPacked);
            }
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, byte[] content, boolean compress) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(STAMP);
        if (!compress) {
            CRC32 checksum = new CRC32();
            checksum.update(content);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(content.length);
            entry.setCrc(checksum.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
