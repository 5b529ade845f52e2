package dev.sheaf.plugin.pdf.compose;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Gives the class {@code lead-in} to what announces the next block, so that it does not stay alone at the foot of a sheet. */
final class LeadIns {
    /** A longer paragraph can stand by itself. */
    private static final int LONGEST = 200;

    private LeadIns() {}

    static void mark(Element body) {
        for (Element block : body.select("p")) {
            String text = block.text();
            boolean isBold = block.childrenSize() == 1
                    && block.child(0).is("b, strong")
                    && block.ownText().isBlank();
            if (block.nextElementSibling() != null && text.length() <= LONGEST && (isBold || text.endsWith(":"))) {
                block.addClass("lead-in");
            }
        }
        // A label that a template writes on a line of its own, outside any paragraph.
        for (Element label : body.select("b, strong")) {
            Element before = label.previousElementSibling();
            Element after = label.nextElementSibling();
            if (after != null
                    && after.is("p, ul, ol")
                    && isBlank(label.nextSibling())
                    && isBlank(label.previousSibling())
                    && (before == null || before.isBlock() || before.nameIs("br"))) {
                label.addClass("lead-in");
            }
        }
    }

    private static boolean isBlank(@Nullable Node neighbour) {
        return !(neighbour instanceof TextNode text) || text.isBlank();
    }
}
