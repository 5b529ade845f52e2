package dev.sheaf.plugin.images.meta;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.impl.FixASCIIControlsReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.xmp.XmpDirectory;
import com.drew.metadata.xmp.XmpReader;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ls.DOMImplementationLS;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A file's XMP fields, by their names without the namespace. */
final class XmpFields {
    private static final Pattern PATH = Pattern.compile("([\\w-]+):(\\w+)(\\[\\d+])?");
    private static final Set<String> WORDINGS = Set.of("Title", "Description", "Rights");
    /** Of two fields with one name the standard's wins, such as {@code xmp:Rating} in stars over Windows's in per cent. */
    private static final List<String> STANDARD = List.of("dc", "xmp", "exif", "photoshop", "tiff", "exifEX", "aux");

    private static final String MOST_DEPTH = "100";

    private XmpFields() {}

    static Map<String, Object> of(Metadata metadata) {
        Map<String, String> properties = new HashMap<>();
        for (XmpDirectory packet : metadata.getDirectoriesOfType(XmpDirectory.class)) {
            packet.getXmpProperties().forEach(properties::putIfAbsent);
        }
        Map<String, String> prefixes = new HashMap<>();
        Map<String, List<String>> lists = new HashMap<>();
        properties.keySet().stream()
                .map(PATH::matcher)
                .filter(path -> path.matches()
                        && !properties.getOrDefault(path.group(), "").isEmpty())
                // By length, so that the tenth item of a list comes after the ninth.
                .sorted(Comparator.comparingInt(XmpFields::rank)
                        .thenComparingInt(path -> path.group().length())
                        .thenComparing(path -> path.group()))
                .forEach(path -> {
                    String name = path.group(2).substring(0, 1).toUpperCase(Locale.ROOT)
                            + path.group(2).substring(1);
                    if (prefixes.computeIfAbsent(name, key -> path.group(1)).equals(path.group(1))) {
                        lists.computeIfAbsent(name, key -> new ArrayList<>()).add(properties.get(path.group()));
                    }
                });
        Map<String, Object> fields = new HashMap<>();
        lists.forEach((name, values) ->
                fields.put(name, values.size() == 1 || WORDINGS.contains(name) ? values.get(0) : List.copyOf(values)));
        return fields;
    }

    private static int rank(Matcher path) {
        return STANDARD.contains(path.group(1)) ? STANDARD.indexOf(path.group(1)) : STANDARD.size();
    }

    /** Whether the library gave up on a whole packet because two programs each wrote the same field into it. */
    static boolean areRepeated(Metadata metadata) {
        return errors(metadata).anyMatch(error -> error.contains("Duplicate property"));
    }

    private static Stream<String> errors(Metadata metadata) {
        return metadata.getDirectoriesOfType(XmpDirectory.class).stream()
                .flatMap(packet -> StreamSupport.stream(packet.getErrors().spliterator(), false));
    }

    /** Adds the file's first packet to the metadata, with only the last of each field, as ExifTool shows it. */
    static void readWithoutRepeats(byte[] file, Metadata metadata) {
        String text = new String(file, ISO_8859_1);
        int start = text.indexOf("<rdf:RDF");
        int end = text.indexOf("</rdf:RDF>", start);
        if (start < 0 || end < 0) {
            return;
        }
        try {
            addWithoutRepeats(
                    parse(new InputSource(new ByteArrayInputStream(file, start, end + "</rdf:RDF>".length() - start))),
                    metadata);
        } catch (SAXException | IOException | RuntimeException e) {
            // Damaged metadata counts as none.
        }
    }

    /** Reads a sidecar. Damage is a fault here, since a sidecar may be all that says that its photo is rejected. */
    static Metadata readSidecar(SourceText file) {
        String xml = file.text().stripLeading();
        Metadata metadata = new Metadata();
        if (xml.isEmpty()) {
            return metadata;
        }
        try {
            // The library names no line, and has no bound for the depth.
            Document packet = parse(new InputSource(new FixASCIIControlsReader(new StringReader(xml))));
            if (packet.getElementsByTagNameNS(XMPConst.NS_RDF, "RDF").item(0) == null) {
                throw damaged(file.locate(0), "it has no rdf:RDF");
            }
            new XmpReader().extract(xml, metadata);
            if (areRepeated(metadata)) {
                metadata = new Metadata();
                addWithoutRepeats(packet, metadata);
            }
        } catch (SAXParseException e) {
            SourceText parsed =
                    file.slice(file.text().length() - xml.length(), file.text().length());
            throw damaged(parsed.locate(e.getLineNumber(), e.getColumnNumber()), e.getMessage());
        } catch (SAXException | IOException e) {
            throw damaged(file.locate(0), e.getMessage());
        }
        Optional<String> error = errors(metadata).findFirst();
        if (error.isPresent()) {
            throw damaged(file.locate(0), error.get());
        }
        return metadata;
    }

    private static SiteException damaged(Location at, @Nullable String cause) {
        return new SiteException(
                at,
                "this sidecar is damaged, or is not XMP: " + cause,
                "have your photo program write it again, or delete it");
    }

    private static Document parse(InputSource xml) throws SAXException, IOException {
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parsers.setAttribute("jdk.xml.maxElementDepth", MOST_DEPTH);
            DocumentBuilder parser = parsers.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(xml);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML parser failed", e);
        }
    }

    private static void addWithoutRepeats(Document packet, Metadata metadata) {
        Set<String> seen = new HashSet<>();
        for (Element description : lastFirst(
                (Element) packet.getElementsByTagNameNS(XMPConst.NS_RDF, "RDF").item(0))) {
            for (int i = description.getAttributes().getLength() - 1; i >= 0; i--) {
                Attr field = (Attr) description.getAttributes().item(i);
                if (!"xmlns".equals(field.getPrefix()) && !seen.add(fullName(field))) {
                    description.removeAttributeNode(field);
                }
            }
            lastFirst(description).stream()
                    .filter(field -> !seen.add(fullName(field)))
                    .forEach(description::removeChild);
        }
        new XmpReader()
                .extract(
                        ((DOMImplementationLS) packet.getImplementation())
                                .createLSSerializer()
                                .writeToString(packet),
                        metadata);
    }

    private static String fullName(Node field) {
        return field.getNamespaceURI() + field.getLocalName();
    }

    private static List<Element> lastFirst(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getLastChild(); node != null; node = node.getPreviousSibling()) {
            if (node instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }
}
