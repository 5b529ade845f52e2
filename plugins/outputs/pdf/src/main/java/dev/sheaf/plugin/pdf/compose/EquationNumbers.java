package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.plugin.book.api.Chapter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** Sets the numbers of a formula at the right margin, each at the height of its row. */
final class EquationNumbers {
    private static final Pattern TAG = Pattern.compile("\\\\tag\\*?\\s*+\\{(?:[^{}]|\\{[^{}]*+})*+}");
    private static final Pattern ROWS =
            Pattern.compile("(?s)\\s*+\\\\begin\\{(?:align|alignat|gather)\\*?}(.*)\\\\end\\{[a-z*]++}\\s*+");
    private static final Pattern TOKEN =
            Pattern.compile("\\\\(?:begin|end)\\{[^}]*+}|\\\\\\\\(?:\\[[^]]*+])?|\\\\.|[{}&]");

    /** The least height of a line of text, in em. */
    private static final double LINE = 1.3;

    private EquationNumbers() {}

    /** The TeX to draw: without its tags, if these are set apart. */
    static String untagged(String tex, Element formula) {
        return formula.closest("[" + Chapter.ROW_NUMBERS + "]") == null
                ? tex
                : TAG.matcher(tex).replaceAll("");
    }

    /**
     * Does nothing if the formula has no number.
     *
     * @param heightOf the height of some TeX when it is drawn, in em
     */
    static void place(Element formula, String tex, ToDoubleFunction<String> heightOf) {
        Element equation = formula.parent();
        if (equation == null || !equation.hasClass("equation")) {
            return;
        }
        List<String> numbers = equation.hasAttr(Chapter.ROW_NUMBERS)
                ? List.of(equation.attr(Chapter.ROW_NUMBERS).split("\n", -1))
                : List.of(equation.select("> .numbering").remove().text());
        List<String> rows = rows(tex);
        double whole = heightOf.applyAsDouble(tex);
        List<Double> heights = IntStream.range(0, numbers.size())
                .mapToObj(row -> numbers.size() > 1 && row < rows.size()
                        ? heightOf.applyAsDouble(rows.get(row))
                        : whole / numbers.size())
                .toList();
        double gap =
                (whole - heights.stream().mapToDouble(Double::doubleValue).sum()) / Math.max(1, numbers.size() - 1);
        Element column = equation.prependElement("span").addClass("numbering");
        if (numbers.size() > 1) {
            column.attr("style", String.format(Locale.ROOT, "margin:%.3fem 0", -gap / 2));
        }
        for (int row = 0; row < numbers.size(); row++) {
            double height = numbers.size() > 1 ? heights.get(row) + gap : Math.max(LINE, whole);
            column.appendElement("span")
                    .attr("style", String.format(Locale.ROOT, "height:%1$.3fem;line-height:%1$.3fem", height))
                    .text(numbers.get(row));
        }
    }

    /** The rows of an environment such as {@code align}, each without the signs that align it. */
    private static List<String> rows(String tex) {
        Matcher environment = ROWS.matcher(tex);
        if (!environment.matches()) {
            return List.of();
        }
        List<String> rows = new ArrayList<>();
        StringBuilder row = new StringBuilder();
        Matcher token = TOKEN.matcher(environment.group(1));
        int depth = 0;
        while (token.find()) {
            String found = token.group();
            depth += found.equals("{") || found.startsWith("\\begin")
                    ? 1
                    : found.equals("}") || found.startsWith("\\end") ? -1 : 0;
            boolean endsRow = depth == 0 && found.startsWith("\\\\");
            token.appendReplacement(
                    row, endsRow || depth == 0 && found.equals("&") ? " " : Matcher.quoteReplacement(found));
            if (endsRow) {
                rows.add(row.toString());
                row.setLength(0);
            }
        }
        rows.add(token.appendTail(row).toString());
        return rows;
    }
}
