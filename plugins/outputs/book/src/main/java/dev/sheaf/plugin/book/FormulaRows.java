package dev.sheaf.plugin.book;

import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Reads what KaTeX shows at the right of each row of a displayed formula. */
final class FormulaRows {
    /** Stands for a number that a style sheet counts. */
    static final String COUNTED = "\u0000";

    private static final Pattern UNNUMBERED =
            Pattern.compile("\\\\(?:notag|nonumber)(?![a-zA-Z])|\\\\begin\\{(?:equation|align|alignat|gather)\\*}");

    private FormulaRows() {}

    /** For each row a tag such as {@code (a)}, {@link #COUNTED} or empty text. No rows if KaTeX shows nothing there. */
    static List<String> of(Element formula) {
        Element tag = formula.selectFirst(".katex-html > .tag");
        List<String> rows;
        if (tag != null) {
            Element stack = tag.selectFirst("> .vlist-t > .vlist-r > .vlist");
            rows = stack == null
                    ? List.of(tag.text())
                    : stack.children().stream()
                            .map(row -> row.select(".eqn-num").isEmpty() ? row.text() : COUNTED)
                            .toList();
        } else if (formula.select("semantics > mtable[width=100%]").isEmpty()) {
            rows = formula.select("semantics > mtable > mtr").stream()
                    .map(row -> row.select("> .mml-eqn-num").isEmpty() ? "" : COUNTED)
                    .toList();
        } else {
            rows = formula.select("semantics > mtable > mtr > mtd:last-child").eachText();
        }
        return rows.stream().allMatch(String::isEmpty) ? List.of() : rows;
    }

    /** Whether the author has asked for no number. */
    static boolean refusesNumber(String tex) {
        return UNNUMBERED.matcher(tex).find();
    }
}
