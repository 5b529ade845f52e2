package dev.sheaf.plugin.epub.xhtml;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;

/** Makes any HTML valid, and keeps its text. Pictures, drawings and links are left to the caller. */
public final class Xhtml {
    public static final String NAMESPACE = "http://www.w3.org/1999/xhtml";

    static final Set<String> INLINE = words(
            "a abbr b bdi bdo br cite code del dfn em i img ins kbd mark math q rp rt ruby s samp small span strong sub sup u var wbr");
    static final Set<String> BLOCKS = words(
            "article aside blockquote caption dd div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre section table tbody td tfoot th thead tr ul");

    private static final Set<String> PLAIN_BLOCKS =
            words("address center details fieldset footer form header hgroup legend main nav search summary");
    private static final Map<String, String> SUCCESSORS =
            Map.of("tt", "code", "strike", "s", "acronym", "abbr", "menu", "ul", "dir", "ul", "listing", "pre");

    private Xhtml() {}

    static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    /** Cleans all that the element holds. */
    public static void clean(Element body) {
        clean(body, InlineStyles::forText);
    }

    static void clean(Element body, UnaryOperator<String> styles) {
        body.select("script, style, link, meta, title, template, colgroup, col, map, datalist, noembed, noframes")
                .remove();
        body.nodeStream(Comment.class).toList().forEach(Node::remove);
        List.copyOf(body.children()).forEach(child -> cleanElement(child, styles));
        Nesting.mend(body);
        body.select("> *, > * *").not("math, math *").forEach(Attributes::dropMisplaced);
    }

    private static void cleanElement(Element element, UnaryOperator<String> styles) {
        String name = element.normalName();
        if (name.equals("math")) {
            MathMl.clean(element);
            return;
        }
        if (name.equals("center")) {
            element.attr("align", "center");
        }
        boolean isKnown = INLINE.contains(name) || BLOCKS.contains(name);
        element.tagName(
                isKnown ? name : SUCCESSORS.getOrDefault(name, PLAIN_BLOCKS.contains(name) ? "div" : "span"),
                NAMESPACE);
        Attributes.clean(element, styles);
        List.copyOf(element.children()).forEach(child -> cleanElement(child, styles));
    }

    /** The element as the text of an XML file. It is taken out of its own document. */
    public static String write(Element root) {
        Document file = new Document("");
        file.outputSettings()
                .syntax(Document.OutputSettings.Syntax.xml)
                .escapeMode(Entities.EscapeMode.xhtml)
                .charset(StandardCharsets.UTF_8)
                .prettyPrint(false);
        file.appendChild(root);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + (root.nameIs("html") ? "<!DOCTYPE html>\n" : "")
                + file.html() + "\n";
    }
}
