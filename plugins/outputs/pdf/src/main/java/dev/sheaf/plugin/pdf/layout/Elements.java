package dev.sheaf.plugin.pdf.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Searches the W3C document that the library lays out. */
public final class Elements {
    private Elements() {}

    /** The descendants, in the order of the text. */
    public static List<Element> below(Node parent) {
        List<Element> all = new ArrayList<>();
        collect(parent, all);
        return all;
    }

    private static void collect(Node parent, List<Element> all) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                all.add(element);
                collect(element, all);
            }
        }
    }

    /** The element itself or its nearest ancestor that passes a test. */
    public static Optional<Element> closest(Element start, Predicate<Element> test) {
        for (Node node = start; node instanceof Element element; node = node.getParentNode()) {
            if (test.test(element)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    /** A text of the document without the marks that steer the breaking of lines. */
    public static String plain(String text) {
        return text.replaceAll("[\u00ad\u2063]", "").strip();
    }

    public static boolean hasClass(Element element, String name) {
        return (" " + element.getAttribute("class") + " ").contains(" " + name + " ");
    }
}
