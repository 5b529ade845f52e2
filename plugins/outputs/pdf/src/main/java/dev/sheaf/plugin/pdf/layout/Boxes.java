package dev.sheaf.plugin.pdf.layout;

import com.openhtmltopdf.layout.Layer;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.InlineLayoutBox;
import com.openhtmltopdf.render.InlineText;
import com.openhtmltopdf.render.LineBox;
import com.openhtmltopdf.render.PageBox;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The boxes of a finished layout, and the pages that they are on. Pages count from 0. */
public final class Boxes {
    private final PdfBoxRenderer renderer;
    private final TreeMap<Integer, Integer> tops = new TreeMap<>();
    private final Map<String, Box> blocks = new HashMap<>();

    /** Is shown the boxes in the order of the text. */
    public interface Visitor {
        /** Called before what the box holds. */
        void box(Box box);

        /** Called for each piece of text that stands directly in an inline box. */
        default void text(InlineLayoutBox holder, InlineText text) {}
    }

    public Boxes(PdfBoxRenderer renderer) {
        this.renderer = renderer;
        pages().forEach(page -> tops.put(page.getTop(), page.getPageNo()));
        forEach(this::restoreId);
    }

    /**
     * The library forgets a block's id when it lays out loose text in it again, and takes its page from its upper edge, although its
     * first line may have moved on.
     */
    private void restoreId(Box box) {
        String id = box instanceof BlockBox
                        && !box.isAnonymous()
                        && box.getElement() != null
                        && box.getPseudoElementOrClass() == null
                ? box.getElement().getAttribute("id")
                : "";
        if (!id.isEmpty()) {
            blocks.put(id, box);
            renderer.getSharedContext().addBoxId(id, pageAt(box.getAbsY()) == pageOf(box) ? box : start(box));
        }
    }

    /** The library's own list. */
    public List<PageBox> pages() {
        return renderer.getRootBox().getLayer().getPages();
    }

    public Optional<Box> withId(String id) {
        return Optional.ofNullable(
                blocks.getOrDefault(id, renderer.getSharedContext().getBoxById(id)));
    }

    /** The page of a box's first line, since a block may begin on one page and show nothing until the next. */
    public int pageOf(Box box) {
        Box start = start(box);
        return pageAt(start.getAbsY() + Math.min(start.getHeight() / 2, 100));
    }

    public int pageAt(int y) {
        var entry = tops.floorEntry(y);
        return entry == null ? 0 : entry.getValue();
    }

    /** The first line or picture in a box, or else the box. */
    public static Box start(Box box) {
        Box first = firstContent(box);
        return first == null ? box : first;
    }

    private static @Nullable Box firstContent(Box box) {
        Box first = isContent(box) ? box : null;
        for (int i = 0; first == null && i < box.getChildCount(); i++) {
            first = firstContent(box.getChild(i));
        }
        return first;
    }

    /** Whether a box is a picture, or a line that is not empty. */
    public static boolean isContent(Box box) {
        return box instanceof LineBox line && line.isContainsContent()
                || box instanceof BlockBox block && block.isReplaced();
    }

    /** Floating and positioned boxes come with the line that they start from, and footnotes last. Running elements show nothing. */
    public void forEach(Visitor visitor) {
        Set<Layer> seen = new HashSet<>();
        visit(renderer.getRootBox(), visitor, seen);
        for (Layer layer : renderer.getRootBox().getLayer().getChildren()) {
            if (!seen.contains(layer)) {
                visit(layer.getMaster(), visitor, seen);
            }
        }
    }

    private static void visit(Box box, Visitor visitor, Set<Layer> seen) {
        visitor.box(box);
        if (box.getLayer() != null) {
            seen.add(box.getLayer());
        }
        if (box instanceof BlockBox && box.getStyle().isRunning()) {
            return;
        }
        if (box instanceof LineBox line) {
            line.getNonFlowContent().forEach(child -> visit(child, visitor, seen));
        }
        if (box instanceof InlineLayoutBox inline) {
            for (Object child : inline.getInlineChildren()) {
                if (child instanceof InlineText text) {
                    visitor.text(inline, text);
                } else if (child instanceof Box inner) {
                    visit(inner, visitor, seen);
                }
            }
        } else {
            box.getChildren().forEach(child -> visit(child, visitor, seen));
        }
    }
}
