package dev.sheaf.plugin.epub.xhtml;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Renames or wraps elements that stand where HTML does not allow them, such as a list in a heading or text in a list. */
final class Nesting {
    private static final Set<String> LINES = Xhtml.words("p pre h1 h2 h3 h4 h5 h6");
    private static final Set<String> OUTLINE = Xhtml.words("h1 h2 h3 h4 h5 h6 section article aside");
    private static final Set<String> ROW_GROUPS = Xhtml.words("thead tbody tfoot");
    private static final Map<String, Set<String>> PARENTS = Map.ofEntries(
            Map.entry("li", Set.of("ul", "ol")),
            Map.entry("dt", Set.of("dl")),
            Map.entry("dd", Set.of("dl")),
            Map.entry("figcaption", Set.of("figure")),
            Map.entry("caption", Set.of("table")),
            Map.entry("thead", Set.of("table")),
            Map.entry("tbody", Set.of("table")),
            Map.entry("tfoot", Set.of("table")),
            Map.entry("tr", ROW_GROUPS),
            Map.entry("td", Set.of("tr")),
            Map.entry("th", Set.of("tr")),
            Map.entry("rt", Set.of("ruby")),
            Map.entry("rp", Set.of("ruby")));

    private Nesting() {}

    static void mend(Element body) {
        List.copyOf(body.children()).forEach(child -> mend(child, body, false));
    }

    private static void mend(Element element, Element parent, boolean isInLine) {
        if (element.nameIs("math")) {
            return;
        }
        if (isMisplaced(element, parent)) {
            element.tagName(Xhtml.BLOCKS.contains(element.normalName()) ? "div" : "span");
        }
        // A link may hold whatever its parent may.
        boolean isLink = element.nameIs("a");
        boolean isBlock = Xhtml.BLOCKS.contains(element.normalName());
        if (isInLine && isBlock) {
            element.tagName("span").addClass("block");
        } else if (!isInLine && !isBlock && !isLink && holdsBlocks(element)) {
            element.tagName("div");
        }
        switch (element.normalName()) {
            case "ul", "ol" -> wrapStrays(element, Set.of("li"), "li");
            case "dl" -> mendDefinitions(element);
            case "table" -> mendTable(element);
            case "thead", "tbody", "tfoot" -> wrapStrays(element, Set.of("tr"), "tr");
            case "tr" -> wrapStrays(element, Set.of("td", "th"), "td");
            default -> {}
        }
        boolean isLine = isInLine
                || LINES.contains(element.normalName())
                || !isLink && Xhtml.INLINE.contains(element.normalName());
        List.copyOf(element.children()).forEach(child -> mend(child, element, isLine));
    }

    private static boolean holdsBlocks(Element element) {
        return element.stream().anyMatch(inner -> Xhtml.BLOCKS.contains(inner.normalName()));
    }

    private static boolean isMisplaced(Element element, Element parent) {
        String name = element.normalName();
        if (PARENTS.containsKey(name) && !PARENTS.get(name).contains(parent.normalName())) {
            return true;
        }
        return switch (name) {
            case "a", "dfn" -> parent.closest(name) != null;
            case "table" -> parent.closest("caption") != null;
            case "ruby" -> element.children().stream().noneMatch(child -> child.nameIs("rt"));
            case "figcaption" -> !isOnlyCaption(element, parent);
            default -> OUTLINE.contains(name) && parent.closest("th, dt") != null;
        };
    }

    /** A figure has one caption, at its start or its end. */
    private static boolean isOnlyCaption(Element caption, Element figure) {
        List<Node> parts = contentOf(figure);
        return parts.get(0) == caption
                || parts.get(parts.size() - 1) == caption && !parts.get(0).nameIs("figcaption");
    }

    private static List<Node> contentOf(Element element) {
        return element.childNodes().stream()
                .filter(node -> !(node instanceof TextNode text && text.isBlank()))
                .toList();
    }

    /** What does not belong among the children joins the item before it, or else begins one. */
    private static void wrapStrays(Element parent, Set<String> allowed, String wrapper) {
        Element last = null;
        for (Node node : contentOf(parent)) {
            if (node instanceof Element item && allowed.contains(item.normalName())) {
                last = item;
            } else {
                if (last == null) {
                    last = parent.prependElement(wrapper);
                }
                last.appendChild(node);
            }
        }
    }

    private static void mendDefinitions(Element list) {
        list.select("> div:has(> dt, > dd)").unwrap();
        wrapStrays(list, Set.of("dt", "dd"), "dd");
        if (list.childrenSize() > 0 && list.child(0).nameIs("dd")) {
            list.prependElement("dt");
        }
        if (list.childrenSize() > 0 && list.child(list.childrenSize() - 1).nameIs("dt")) {
            list.appendElement("dd");
        }
    }

    /** A table has a caption, a head, bodies and a foot, in this order. */
    private static void mendTable(Element table) {
        List<Element> captions = table.select("> caption");
        captions.forEach(Element::remove);
        wrapStrays(table, ROW_GROUPS, "tbody");
        List<Element> groups = List.copyOf(table.children());
        for (int i = 0; i < groups.size(); i++) {
            Element group = groups.get(i);
            if (group.nameIs("thead") && i > 0 || group.nameIs("tfoot") && i < groups.size() - 1) {
                group.tagName("tbody");
            }
        }
        if (!captions.isEmpty()) {
            table.prependChild(captions.get(0));
            captions.stream().skip(1).forEach(further -> captions.get(0).appendChild(further));
        }
    }
}
