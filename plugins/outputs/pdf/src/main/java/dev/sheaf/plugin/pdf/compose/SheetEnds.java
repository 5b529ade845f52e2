package dev.sheaf.plugin.pdf.compose;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Marks where a sheet should not end: after a {@code lead-in}, which announces the next block, and in a {@code short} listing or table. */
final class SheetEnds {
    /** A longer paragraph can stand by itself. */
    private static final int LONGEST = 200;

    /** In lines. */
    private static final int SHORT_LISTING = 10;

    /** In rows. */
    private static final int SHORT_TABLE = 7;

    private SheetEnds() {}

    static void mark(Element body) {
        // Two line breaks part paragraphs. As an empty line they would count against widows, and could begin a sheet.
        for (Element second : body.select(":is(body, div, article, section) > br + br")) {
            Element first = second.previousElementSibling();
            if (first != null && first.nameIs("br") && isBlank(second.previousSibling())) {
                first.remove();
                second.replaceWith(new Element("div").addClass("paragraph-gap"));
            }
        }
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
        body.select("table").stream()
                .filter(table -> table.select("tr").size() <= SHORT_TABLE
                        && table.text().length() <= 3 * LONGEST
                        && table.select(".picture").isEmpty())
                .forEach(table -> table.addClass("short"));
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
