package dev.sheaf.plugin.markdown;

import java.util.ArrayList;
import java.util.List;

/** Takes each {@code ^block-id} out of the text, and gives it to the block that it names. */
final class BlockIds {
    private final String source;

    private BlockIds(String source) {
        this.source = source;
    }

    static void assign(Part root, String source) {
        new BlockIds(source).visit(root, root);
    }

    /** The id in the HTML. It cannot be a heading's, which has no colon. */
    static String anchor(String id) {
        return "block:" + id;
    }

    /** Looks at the children of a part, which is {@code outermost} or lies in that. */
    private void visit(Part parent, Part outermost) {
        List<Part> kept = new ArrayList<>();
        for (Part part : parent.children) {
            Part top = parent.kind == PartType.ROOT ? part : outermost;
            int caret = part.kind == PartType.PARAGRAPH || part.kind == PartType.HEADING ? caret(part.lines.text) : -1;
            if (caret == 0 && part.kind == PartType.PARAGRAPH && !kept.isEmpty()) {
                give(kept.get(kept.size() - 1), part.lines, 0);
                continue;
            }
            if (caret > 0) {
                boolean opensLine = Chars.at(source, part.lines.origin(caret) - 1) == '\n';
                boolean isAllOfParent = parent.kind == PartType.QUOTE || parent.kind == PartType.ITEM;
                give(opensLine ? top : isAllOfParent ? parent : part, part.lines, caret);
                part.lines = part.lines.slice(
                        0, part.lines.text.substring(0, caret).stripTrailing().length());
            } else if (part.kind == PartType.TABLE) {
                takeLastRow(part);
            } else if (!part.children.isEmpty()) {
                visit(part, top);
            }
            kept.add(part);
        }
        parent.children.clear();
        parent.children.addAll(kept);
    }

    /** An id on the line below a table was read as a row. */
    private static void takeLastRow(Part table) {
        int last = table.children.size() - 1;
        List<Part> cells = table.children.get(last).children;
        if (last > 0
                && !cells.isEmpty()
                && caret(cells.get(0).lines.text) == 0
                && cells.stream().skip(1).allMatch(cell -> cell.lines.text.isEmpty())) {
            give(table, cells.get(0).lines, 0);
            table.children.remove(last);
        }
    }

    private static void give(Part block, Lines lines, int caret) {
        if (block.blockIds.isEmpty()) {
            block.blockIds = new ArrayList<>(1);
        }
        block.blockIds.add(lines.text.substring(caret + 1));
    }

    /** Where the id at the end of a text begins, or -1. */
    private static int caret(String text) {
        int at = text.lastIndexOf('^');
        boolean isId = at >= 0
                && at + 1 < text.length()
                && Chars.skipWord(text, at + 1, "-") == text.length()
                && (at == 0 || Character.isWhitespace(text.charAt(at - 1)) || text.startsWith("]]", at - 2));
        return isId ? at : -1;
    }
}
