package dev.sheaf.plugin.pdf.tags;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Drops the tags that hold nothing, and adds those that PDF asks for and HTML does not. */
final class Tidying {
    private static final Set<String> INLINE = Set.of("Span", "Link", "Code", "Figure", "Formula", "Note");
    private static final int WIDEST_SPAN = 1000;

    private Tidying() {}

    /** Whether anything of the tag was painted. */
    static boolean tidy(Tag tag) {
        List<Kid> kept = new ArrayList<>();
        boolean isPainted = false;
        for (Kid kid : tag.kids) {
            boolean shows =
                    kid instanceof Tag inner ? tidy(inner) : !(kid instanceof Kid.Content content) || content.page >= 0;
            isPainted |= shows;
            if (shows
                    || kid instanceof Tag inner && List.of("TD", "TH", "LBody").contains(inner.role)) {
                kept.add(kid);
            }
        }
        tag.kids = kept;
        switch (tag.role) {
            case "Document", "Sect", "BlockQuote" -> {
                wrap(tag, Tidying::isInline, run -> Tag.around("P", run));
                wrap(tag, kid -> is(kid, "TOCI"), run -> Tag.around("TOC", run));
            }
            case "Div" -> wrap(tag, Tidying::isInline, run -> Tag.around("P", run));
            case "L" -> wrap(tag, kid -> !is(kid, "LI"), run -> Tag.around("LI", List.of(Tag.around("LBody", run))));
            case "TR" -> wrap(tag, kid -> !is(kid, "TD") && !is(kid, "TH"), run -> Tag.around("TD", run));
            case "Table" -> square(tag);
            default -> {}
        }
        return isPainted;
    }

    private static boolean is(Kid kid, String role) {
        return kid instanceof Tag tag && tag.role.equals(role);
    }

    private static boolean isInline(Kid kid) {
        return !(kid instanceof Tag tag) || INLINE.contains(tag.role);
    }

    /** Puts each run of matching kids into a tag of its own. */
    private static void wrap(Tag parent, Predicate<Kid> matches, Function<List<Kid>, Tag> wrapper) {
        List<Kid> kids = new ArrayList<>();
        List<Kid> run = new ArrayList<>();
        for (Kid kid : parent.kids) {
            if (matches.test(kid)) {
                run.add(kid);
                continue;
            }
            if (!run.isEmpty()) {
                kids.add(wrapper.apply(run));
                run = new ArrayList<>();
            }
            kids.add(kid);
        }
        if (!run.isEmpty()) {
            kids.add(wrapper.apply(run));
        }
        parent.kids = kids;
    }

    /** Makes a table a full grid: short rows get empty cells, and no cell reaches into another or beyond the last row. */
    private static void square(Tag table) {
        List<Tag> captions = table.kids("Caption");
        if (!captions.isEmpty()) {
            table.kids.remove(captions.get(0));
        }
        wrap(table, kid -> !is(kid, "TR"), run -> Tag.around("TR", List.of(Tag.around("TD", run))));
        List<Tag> rows = table.kids("TR");
        // For each column, the first row in which it is free.
        List<Integer> freeFrom = new ArrayList<>();
        int[] covered = new int[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            boolean hasData = !rows.get(row).kids("TD").isEmpty();
            int column = 0;
            for (Tag cell : rows.get(row).kids("TD", "TH")) {
                while (column < freeFrom.size() && freeFrom.get(column) > row) {
                    column++;
                }
                cell.rows = Math.min(span(cell, "rowspan"), rows.size() - row);
                cell.columns = 0;
                for (int left = span(cell, "colspan"); left > 0; left--, column++, cell.columns++) {
                    if (column == freeFrom.size()) {
                        freeFrom.add(0);
                    } else if (freeFrom.get(column) > row) {
                        break;
                    }
                    freeFrom.set(column, row + cell.rows);
                }
                for (int below = row; below < row + cell.rows; below++) {
                    covered[below] += cell.columns;
                }
                String given = cell.attribute("scope");
                boolean isOfRow = given.isEmpty() ? hasData && row > 0 : given.startsWith("row");
                cell.scope = cell.role.equals("TD") ? "" : isOfRow ? "Row" : "Column";
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = covered[row]; column < freeFrom.size(); column++) {
                rows.get(row).kids.add(new Tag("TD", null));
            }
        }
        if (!captions.isEmpty()) {
            table.kids.add(0, captions.get(0));
        }
    }

    private static int span(Tag cell, String name) {
        String given = cell.attribute(name);
        return given.matches("[1-9]\\d{0,5}") ? Math.min(WIDEST_SPAN, Integer.parseInt(given)) : 1;
    }
}
