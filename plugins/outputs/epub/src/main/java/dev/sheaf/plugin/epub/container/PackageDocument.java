package dev.sheaf.plugin.epub.container;

import dev.sheaf.plugin.epub.xhtml.Xhtml;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.TreeMap;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Writes the file that describes a book, lists its files and puts them in order. */
final class PackageDocument {
    private PackageDocument() {}

    static String of(Publication book) {
        Element root = new Element("package", Parser.NamespaceXml)
                .attr("xmlns", "http://www.idpf.org/2007/opf")
                .attr("version", "3.0")
                .attr("unique-identifier", "identifier")
                .attr("dir", book.direction());
        book.terms().getOrDefault("language", List.of()).forEach(language -> root.attr("xml:lang", language));
        Element metadata = line(root, "metadata").attr("xmlns:dc", "http://purl.org/dc/elements/1.1/");
        line(metadata, "dc:identifier").id("identifier").text(book.identifier());
        new TreeMap<>(book.terms()).forEach((term, values) -> values.stream()
                .filter(value -> !value.isBlank())
                .forEach(value -> line(metadata, "dc:" + term).text(value)));
        property(
                metadata,
                "dcterms:modified",
                book.modified().truncatedTo(ChronoUnit.SECONDS).toString());
        new TreeMap<>(book.accessibility())
                .forEach((name, values) -> values.forEach(value -> property(metadata, "schema:" + name, value)));
        Element manifest = line(root, "manifest");
        Element spine = line(root, "spine").attr("page-progression-direction", book.direction());
        for (Item item : book.items()) {
            Element listed = line(manifest, "item")
                    .id(item.name())
                    .attr("href", item.name())
                    .attr("media-type", item.mediaType());
            if (!item.properties().isEmpty()) {
                listed.attr("properties", item.properties());
            }
            if (item.properties().equals(Item.COVER)) {
                // Where readers that were made for EPUB 2 look for the cover.
                line(metadata, "meta").attr("name", "cover").attr("content", item.name());
            }
            if (item.mediaType().equals(Item.XHTML)) {
                line(spine, "itemref").attr("idref", item.name());
            }
        }
        return Xhtml.write(root);
    }

    private static void property(Element metadata, String name, String value) {
        line(metadata, "meta").attr("property", name).text(value);
    }

    private static Element line(Element parent, String name) {
        return parent.appendText("\n").appendElement(name);
    }
}
