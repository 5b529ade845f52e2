package dev.sheaf.plugin.pdf.tags;

import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.InlineLayoutBox;
import com.openhtmltopdf.render.InlineText;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.pdf.layout.Boxes;
import dev.sheaf.plugin.pdf.layout.Elements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Makes the tags from the boxes, in reading order, with a place for each thing that will be painted. */
final class TagTree implements Boxes.Visitor {
    /** Above the level of any chapter, since a chapter's headings rank below those of the chapters in it. */
    private static final int FIRST_HEADING = 1000;

    final Tag root = new Tag("Document", null);
    private final SharedContext styles;

    /** The tag that takes an element's content. */
    private final Map<Element, Tag> holders = new HashMap<>();

    private final Map<Element, Tag> labels = new HashMap<>();
    private final Map<Box, List<Kid.Content>> contents = new HashMap<>();
    private final Map<Box, Kid.Content> markers = new HashMap<>();
    private final Deque<Integer> openHeadings = new ArrayDeque<>();

    /** The level of a chapter whose title is still to come, or -1. */
    private int untitledLevel = -1;

    TagTree(SharedContext styles) {
        this.styles = styles;
    }

    @Override
    public void box(Box box) {
        if (box instanceof BlockBox block && !block.isAnonymous() && block.getElement() != null) {
            Tag holder = holder(block.getElement());
            if (block.getMarkerData() != null) {
                Kid.Content marker = new Kid.Content();
                labels.getOrDefault(block.getElement(), holder).kids.add(marker);
                markers.put(block, marker);
            }
            if (block.isReplaced() && !isDecoration(block.getElement())) {
                reserve(block, holder);
            }
        }
    }

    @Override
    public void text(InlineLayoutBox box, InlineText text) {
        if (text.isDynamicFunction()
                && text.getFunctionData().getFunction().getName().equals("leader")) {
            // A leader has a box to itself, and its dots are not to be read out.
            return;
        }
        Box named = box;
        while (named.getElement() == null && named.getParent() != null) {
            named = named.getParent();
        }
        reserve(box, named.getElement() == null ? root : holder(named.getElement()));
    }

    private void reserve(Box box, Tag holder) {
        Kid.Content content = new Kid.Content();
        holder.kids.add(content);
        contents.computeIfAbsent(box, same -> new ArrayList<>(1)).add(content);
    }

    /** The place for the next text or picture of a box. It has none when it is painted again, as a table's header is. */
    Optional<Kid.Content> takeContent(Box box) {
        List<Kid.Content> left = contents.getOrDefault(box, List.of());
        return left.isEmpty() ? Optional.empty() : Optional.of(left.remove(0));
    }

    Optional<Kid.Content> takeMarker(Box box) {
        return Optional.ofNullable(markers.remove(box));
    }

    Tag holder(Element element) {
        Tag holder = holders.get(element);
        if (holder == null) {
            holder = element.getParentNode() instanceof Element parent ? open(element, holder(parent)) : root;
            holders.put(element, holder);
        }
        return holder;
    }

    private Tag open(Element element, Tag parent) {
        String role = role(element, parent);
        if (role == null) {
            return parent;
        }
        Tag tag = new Tag(role, element);
        parent.kids.add(tag);
        if (!role.equals("LI")) {
            return tag;
        }
        Tag label = new Tag("Lbl", null);
        Tag body = new Tag("LBody", null);
        labels.put(element, label);
        tag.kids.addAll(List.of(label, body));
        return body;
    }

    /** None for an element that only changes the look. */
    private @Nullable String role(Element element, Tag parent) {
        String name = element.getTagName();
        if (name.equals("body") || name.startsWith("fs-")) {
            return null;
        }
        if (styles.getStyle(element).isFootnote()) {
            return "Note";
        }
        if (element.getParentNode().getNodeName().equals("body")) {
            return division(element);
        }
        if (parent.role.equals("Sect") && Elements.hasClass(element, "entry") && isInContents(element)) {
            return "TOCI";
        }
        return switch (name) {
            case "h1", "h2", "h3", "h4", "h5", "h6" -> heading(element);
            case "p", "pre", "dt" -> "P";
            case "ul", "ol" -> "L";
            case "li" -> parent.role.equals("L") ? "LI" : "Div";
            case "table" -> "Table";
            case "thead", "tbody", "tfoot" -> null;
            case "tr" -> parent.role.equals("Table") ? "TR" : "Div";
            case "td", "th" -> !parent.role.equals("TR") ? "Div" : name.equals("td") ? "TD" : "TH";
            case "caption", "figcaption" -> "Caption";
            case "blockquote" -> "BlockQuote";
            case "code" -> "Code";
            case "a" -> element.hasAttribute("href") ? "Link" : null;
            case "img", "svg" -> isFormula(element) ? "Formula" : "Figure";
            default -> other(element);
        };
    }

    private @Nullable String other(Element element) {
        if (Elements.hasClass(element, "contents") && isInContents(element)) {
            return null;
        }
        var style = styles.getStyle(element);
        if (style.isInline() || style.isInlineBlock()) {
            return element.hasAttribute("lang") || element.getTagName().equals("abbr") ? "Span" : null;
        }
        return "Div";
    }

    private String division(Element element) {
        untitledLevel = 0;
        for (String name : element.getAttribute("class").split(" ")) {
            if (name.matches("level-\\d{1,2}")) {
                untitledLevel = Integer.parseInt(name.substring("level-".length()));
            }
        }
        return "Sect";
    }

    /** Headings are numbered by their depth in the book, since no level may be skipped. */
    private String heading(Element element) {
        if (element.getTextContent().isBlank()) {
            return "P";
        }
        int rank = untitledLevel >= 0
                ? untitledLevel
                : FIRST_HEADING + element.getTagName().charAt(1);
        untitledLevel = -1;
        while (!openHeadings.isEmpty() && openHeadings.getLast() >= rank) {
            openHeadings.removeLast();
        }
        openHeadings.addLast(rank);
        return "H" + Math.min(6, openHeadings.size());
    }

    private static boolean isInContents(Element element) {
        return Elements.closest(element, outer -> Elements.hasClass(outer, "book-contents"))
                .isPresent();
    }

    static boolean isFormula(Element picture) {
        return Elements.closest(picture, outer -> outer.hasAttribute(Chapter.FORMULA))
                .isPresent();
    }

    private static boolean isDecoration(Element picture) {
        return !isFormula(picture)
                && Elements.closest(
                                picture,
                                outer -> outer.getAttribute("aria-hidden").equals("true")
                                        || outer == picture
                                                && List.of("presentation", "none")
                                                        .contains(outer.getAttribute("role")))
                        .isPresent();
    }
}
