package dev.sheaf.plugin.pdf.compose;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Marks where a sheet should not end: after a {@code lead-in}, which announces the next block, and in a {@code short} listing. */
final class SheetEnds {
    /** A longer paragraph can stand by itself. */
    private static final int LONGEST = 200;

    /** In lines. */
    private static final int SHORT_LISTING = 10;

    private SheetEnds() {}

    static void mark(Element body) {
        for (Element block : body.select("p")) {
            String text = block.text();
            boolean isBold = block.childrenSize() == 1
                    && block.child(0).is("b, strong")
                    && block.ownText().isBlank();
            if (block.nextElementSibling() != null
                    && text.length() <= LONGEST
                    && (isBold
                            || text.endsWith(":")
                            || !text.isEmpty()
                                    && Character.isLetter(text.charAt(text.length() - 1))
                                    && isBeforeCode(block))) {
                block.addClass("lead-in");
            }
        }
        body.select("pre").stream()
                .filter(code -> code.wholeText().lines().count() <= SHORT_LISTING)
                .forEach(code -> code.addClass("short"));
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

    private static boolean isBeforeCode(Element block) {
        Element next = block.nextElementSibling();
        return next != null && next.is("pre, .highlight");
    }

    private static boolean isBlank(@Nullable Node neighbour) {
        return !(neighbour instanceof TextNode text) || text.isBlank();
    }
}
