package dev.sheaf.plugin.pdf.typeset;

import com.openhtmltopdf.css.constants.CSSName;
import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.render.BlockBox;
import dev.sheaf.plugin.pdf.layout.Boxes;
import dev.sheaf.plugin.pdf.layout.Elements;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * Corrects {@code page-break-before: left} and {@code right}. The library takes one for the other if the block is at the top of
 * a page already, as after another break or a full page. Such a block is given the other value, and all is laid out again.
 */
final class Sides {
    /** One more is enough unless left and right pages differ in height. */
    private static final int MOST_LAYOUTS = 4;

    /** The side that each corrected element asks for, by its position in the document. */
    private final Map<Integer, IdentValue> swapped = new HashMap<>();

    private final Map<Element, Integer> positions = new HashMap<>();
    private int layouts;

    /** Applies what earlier layouts have shown to a fresh copy of the document. */
    Document corrected(Document document) {
        List<Element> elements = Elements.below(document);
        positions.clear();
        elements.forEach(element -> positions.put(element, positions.size()));
        swapped.forEach((position, side) -> {
            Element element = elements.get(position);
            String other = side == IdentValue.RIGHT ? "left" : "right";
            element.setAttribute("style", element.getAttribute("style") + ";page-break-before:" + other + "!important");
        });
        return document;
    }

    /** Whether the layout can stay. */
    boolean areRight(Boxes boxes) {
        Map<Integer, IdentValue> misplaced = new HashMap<>();
        boxes.forEach(box -> {
            Integer position = box instanceof BlockBox && !box.isAnonymous() ? positions.get(box.getElement()) : null;
            if (position != null && box.getStyle().isForcePageBreakBefore() && ((BlockBox) box).isInMainFlow()) {
                IdentValue side = swapped.getOrDefault(position, box.getStyle().getIdent(CSSName.PAGE_BREAK_BEFORE));
                if (side == (boxes.pageAt(box.getAbsY()) % 2 == 0 ? IdentValue.LEFT : IdentValue.RIGHT)) {
                    misplaced.put(position, side);
                }
            }
        });
        misplaced.forEach((position, side) -> swapped.compute(position, (same, was) -> was == null ? side : null));
        return misplaced.isEmpty() || ++layouts == MOST_LAYOUTS;
    }
}
