package dev.sheaf.plugin.book;

import java.util.List;
import org.jsoup.nodes.Element;

/** Moves line numbers from a column of their own into the lines, so that they stay right when a line wraps. */
final class LineNumbers {
    private LineNumbers() {}

    static void moveIntoLines(Element body) {
        for (Element table : body.select(".highlight table")) {
            List<Element> columns = table.select("td pre");
            if (columns.size() == 2) {
                String[] numbers = columns.get(0).wholeText().stripTrailing().split("\n");
                List<Element> lines = columns.get(1).select("code > span");
                for (int i = 0; lines.size() == numbers.length && i < numbers.length; i++) {
                    lines.get(i).prependElement("span").addClass("ln").text(numbers[i]);
                }
                table.replaceWith(columns.get(1));
            }
        }
        body.select(".highlight > div").removeAttr("style");
    }
}
