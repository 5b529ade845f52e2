package dev.sheaf.plugin.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.adobe.epubcheck.api.EpubCheck;
import com.adobe.epubcheck.util.WriterReportImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.select.Elements;

/** Opens an EPUB as a reader does. */
final class ReadEpub {
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final byte[] archive;

    ReadEpub(byte[] archive) throws IOException {
        this.archive = archive;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
    }

    byte[] bytes(String name) {
        return files.get("EPUB/" + name);
    }

    String text(String name) {
        return new String(bytes(name), UTF_8);
    }

    Document xml(String name) {
        return Jsoup.parse(text(name), Parser.xmlParser());
    }

    Document description() {
        return xml("package.opf");
    }

    List<String> spine() {
        return description().select("itemref").eachAttr("idref");
    }

    /** The matches in all documents, in reading order. */
    Elements select(String query) {
        return new Elements(spine().stream()
                .flatMap(name -> xml(name).select(query).stream())
                .toList());
    }

    /** The element that a link within the book leads to. */
    Element follow(String link) {
        String[] parts = link.split("#");
        return parts.length == 1 ? xml(link) : xml(parts[0]).getElementById(parts[1]);
    }

    /** The errors and warnings of epubcheck. */
    List<String> faults(Path folder) throws IOException {
        StringWriter messages = new StringWriter();
        Path file = Files.write(folder.resolve("book.epub"), archive);
        new EpubCheck(file.toFile(), new WriterReportImpl(new PrintWriter(messages, true), "", true)).doValidate();
        return messages.toString()
                .lines()
                // The report always begins with a warning that says nothing.
                .filter(line -> !line.strip().equals("WARNING: :"))
                .toList();
    }
}
