package dev.sheaf.plugin.citations.csl;

import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and edits the XML of styles and locales. */
final class StyleXml {
    private StyleXml() {}

    static Document parse(SourceText saved) {
        SourceText source = saved.slice(
                saved.text().length() - saved.text().stripLeading().length(),
                saved.text().length());
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "200");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(source.text())));
        } catch (SAXParseException e) {
            throw new SiteException(
                    source.locate(e.getLineNumber(), e.getColumnNumber()),
                    "this style is not well-formed XML: " + e.getMessage(),
                    "mend this place, or download the .csl file again");
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalStateException("the JDK's XML parser failed", e);
        }
    }

    /** The elements of a name below one, in order. */
    static List<Element> all(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    static Optional<Element> first(Element parent, String name) {
        return Optional.ofNullable((Element) parent.getElementsByTagName(name).item(0));
    }

    /** Adds a last child; its attributes are names and values in turn. */
    static Element add(Node parent, String name, String... attributes) {
        Element child = parent.getOwnerDocument().createElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            child.setAttribute(attributes[i], attributes[i + 1]);
        }
        parent.appendChild(child);
        return child;
    }

    static void remove(Element element) {
        element.getParentNode().removeChild(element);
    }
}
