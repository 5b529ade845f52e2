package dev.sheaf.plugin.markdown;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a pipe table in a paragraph's lines. */
final class Tables {
    /** Short rows are filled up with this many cells at most, since columns times rows can be huge for a small text. */
    private static final int MOST_PADDING = 200_000;

    /** A table that begins at an index of the paragraph and reaches to its end. */
    record Found(int from, Part table) {}

    private Tables() {}

    static @Nullable Found find(Lines lines) {
        String text = lines.text;
        int head = 0;
        for (int from = lines.lineEnd(0) + 1; from < text.length(); from = lines.lineEnd(from) + 1) {
            List<String> alignments = "|:-".indexOf(text.charAt(from)) < 0 ? List.of() : alignments(lines, from);
            if (!alignments.isEmpty() && cells(lines, head).size() <= alignments.size()) {
                return new Found(head, table(lines, head, lines.lineEnd(from) + 1, alignments));
            }
            head = from;
        }
        return null;
    }

    private static Part table(Lines lines, int head, int body, List<String> alignments) {
        Part table = new Part(PartType.TABLE, lines.origin(head));
        int padding = 0;
        for (int from = head; from < lines.text.length(); from = from == head ? body : lines.lineEnd(from) + 1) {
            Part row = new Part(PartType.ROW, lines.origin(from));
            List<Lines> cells = cells(lines, from);
            for (int i = 0; i < alignments.size() && (i < cells.size() || padding++ < MOST_PADDING); i++) {
                Part cell = new Part(PartType.CELL, row.start);
                cell.label = i < cells.size() ? alignments.get(i) : "";
                cell.lines = i < cells.size() ? cells.get(i) : Lines.EMPTY;
                row.children.add(cell);
            }
            table.children.add(row);
        }
        return table;
    }

    /** The alignments that a delimiter row gives; none if the line is no such row. */
    private static List<String> alignments(Lines lines, int from) {
        List<String> alignments = new ArrayList<>();
        for (Lines cell : cells(lines, from)) {
            boolean left = cell.text.startsWith(":");
            int dashes = left ? 1 : 0;
            int end = Chars.skipRun(cell.text, dashes, '-');
            boolean right = Chars.at(cell.text, end) == ':';
            if (end == dashes || end + (right ? 1 : 0) != cell.text.length()) {
                return List.of();
            }
            alignments.add(left ? right ? "center" : "left" : right ? "right" : "");
        }
        return lines.text.substring(from, lines.lineEnd(from)).strip().chars().allMatch(c -> c == '-')
                ? List.of()
                : alignments;
    }

    private static List<Lines> cells(Lines lines, int from) {
        String text = lines.text;
        int end = Chars.trimEnd(text, from, lines.lineEnd(from));
        List<Lines> cells = new ArrayList<>();
        int at = text.charAt(from) == '|' ? from + 1 : from;
        while (at < end) {
            int start = Chars.skipBlanks(text, at);
            at = start;
            while (at < end && (text.charAt(at) != '|' || Chars.at(text, at - 1) == '\\')) {
                at++;
            }
            cells.add(Lines.ofCell(text.substring(start, Chars.trimEnd(text, start, at)), lines.origin(start)));
            at++;
        }
        return cells;
    }
}
