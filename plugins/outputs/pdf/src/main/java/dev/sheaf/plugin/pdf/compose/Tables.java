package dev.sheaf.plugin.pdf.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Element;

/**
 * Gives each table fixed columns that add up to no more than the text's width, since the library cuts off what is wider. Type
 * shrinks until the longest words fit; below the smallest size, words break.
 */
final class Tables {
    /** As a share of the size of running text. */
    private static final double USUAL_SIZE = 0.87;

    private static final double SMALLEST_SIZE = 5;
    /** A cell's padding, in em. */
    private static final double PADDING = 1.1;
    /** A longer word, such as a URL, breaks rather than shrink the table. In em. */
    private static final double LONGEST_WORD = 14;

    private Tables() {}

    /** What a column needs for its longest word, and for its longest cell on one line, in em. */
    private static final class Column {
        private double least = PADDING + 1;
        private double most = PADDING + 1;
        private int takenUntilRow;
    }

    static void fit(Element body, Paper paper) {
        double usual = USUAL_SIZE * paper.typeSize();
        for (Element table : body.select("table")) {
            List<Element> rows = table.select("> tr, > * > tr");
            List<Column> columns = measure(rows);
            if (columns.isEmpty()) {
                continue;
            }
            repeatHeader(table, rows);
            double room = paper.textWidth()
                    * Math.pow(
                            0.9,
                            table.parents().stream()
                                    .filter(outer -> outer.is("li, blockquote, dd, td"))
                                    .count());
            if (columns.stream().mapToDouble(column -> column.least).sum() * usual > room) {
                table.addClass("tight");
                for (Column column : columns) {
                    column.least -= PADDING / 2;
                    column.most -= PADDING / 2;
                }
            }
            double least = columns.stream().mapToDouble(column -> column.least).sum();
            double most = columns.stream().mapToDouble(column -> column.most).sum();
            double size = Math.max(SMALLEST_SIZE, Math.min(usual, room / least));
            double spare = room / size - least;
            double total = Math.min(most, room / size);
            table.select("> colgroup").remove();
            Element group = new Element("colgroup");
            for (Column column : columns) {
                double width = spare <= 0
                        ? column.least / least
                        : (column.least
                                        + (column.most - column.least)
                                                * Math.min(1, spare / Math.max(most - least, 0.01)))
                                / total;
                group.appendElement("col").attr("style", String.format(Locale.ROOT, "width:%.3f%%", 100 * width));
            }
            table.prependChild(group)
                    .removeAttr("width")
                    .attr(
                            "style",
                            String.format(
                                    Locale.ROOT,
                                    "table-layout:fixed;width:%.1f%%%s",
                                    total * size > room * 0.6 ? 100 : 100 * total * size / room,
                                    size < usual ? String.format(Locale.ROOT, ";font-size:%.2fpt", size) : ""));
            // A row that may be taller than a sheet has to break.
            double sheetful = room * room / (size * size) / 4;
            rows.stream().filter(row -> row.text().length() > sheetful).forEach(row -> row.addClass("long"));
        }
    }

    private static void repeatHeader(Element table, List<Element> rows) {
        Element first = rows.get(0);
        if (rows.size() > 1
                && table.select("> thead").isEmpty()
                && first.children().stream().allMatch(cell -> cell.nameIs("th") && !cell.hasAttr("rowspan"))) {
            table.prependElement("thead").appendChild(first);
        }
    }

    private static List<Column> measure(List<Element> rows) {
        List<Column> columns = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            int index = 0;
            for (Element cell : rows.get(row).children()) {
                while (index < columns.size() && columns.get(index).takenUntilRow > row) {
                    index++;
                }
                int span = span(cell, "colspan");
                double weight = !cell.select("code").isEmpty()
                        ? 1.2
                        : cell.nameIs("th") || !cell.select("b, strong").isEmpty() ? 1.06 : 1;
                double picture = pictureWidth(cell);
                String text = cell.text();
                double word = Math.min(
                        LONGEST_WORD,
                        Arrays.stream(text.split(" "))
                                        .mapToDouble(Tables::width)
                                        .max()
                                        .orElse(0)
                                * weight);
                for (int end = index + span; index < end; index++) {
                    if (index == columns.size()) {
                        columns.add(new Column());
                    }
                    Column column = columns.get(index);
                    column.least = Math.max(column.least, Math.max(word, Math.min(picture, 4)) / span + PADDING);
                    column.most = Math.max(
                            column.most,
                            Math.max(column.least, Math.min(80, width(text) * weight + picture) / span + PADDING));
                    column.takenUntilRow = row + span(cell, "rowspan");
                }
            }
        }
        return columns;
    }

    /** What a cell's pictures and formulas would like, in em. */
    private static double pictureWidth(Element cell) {
        return cell.select("img, svg").stream()
                .map(picture -> picture.closest("[" + Pictures.WIDTH + "].picture"))
                .mapToDouble(sized -> sized == null ? 8 : Double.parseDouble(sized.attr(Pictures.WIDTH)) / 9)
                .sum();
    }

    private static int span(Element cell, String attribute) {
        String value = cell.attr(attribute).strip();
        return value.matches("[1-9]\\d{0,2}") ? Integer.parseInt(value) : 1;
    }

    /** A generous guess, in em, which needs no font. */
    private static double width(String text) {
        return text.codePoints()
                .mapToDouble(c -> " .,:;'!|ijlI".indexOf(c) >= 0
                        ? 0.28
                        : "ftr()-/".indexOf(c) >= 0
                                ? 0.37
                                : c >= 0x2e80
                                        ? 1
                                        : "mwMW%@".indexOf(c) >= 0
                                                ? 0.88
                                                : Character.isUpperCase(c) || c > 0x17f ? 0.65 : 0.53)
                .sum();
    }
}
