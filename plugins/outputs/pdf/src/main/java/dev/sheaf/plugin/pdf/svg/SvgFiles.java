package dev.sheaf.plugin.pdf.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads SVG files. */
public final class SvgFiles {
    private SvgFiles() {}

    /** The root element. Java's parser goes first, since jsoup would not fill in the entities that Illustrator declares. */
    public static Element read(byte[] bytes) throws SAXException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setAttribute("jdk.xml.maxElementDepth", "200");
            factory.setNamespaceAware(true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            parser.setErrorHandler(new DefaultHandler());
            StringWriter text = new StringWriter();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(
                            new DOMSource(parser.parse(new ByteArrayInputStream(bytes))
                                    .getDocumentElement()),
                            new StreamResult(text));
            Element root = Objects.requireNonNull(
                    Jsoup.parse(text.toString(), Parser.xmlParser()).firstElementChild());
            root.select("svg|*")
                    .forEach(element -> element.tagName(element.tagName().substring("svg:".length())));
            return root;
        } catch (IOException | ParserConfigurationException | TransformerException e) {
            throw new SAXException(e.getMessage(), e);
        }
    }
}
