package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.plugin.pdf.css.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Numbers a list as a browser does, and indents it by its widest number, since the library cuts off what reaches into the margin. */
final class ListNumbers {
    private static final Map<String, String> TYPES =
            Map.of("1", "decimal", "a", "lower-alpha", "A", "upper-alpha", "i", "lower-roman", "I", "upper-roman");
    /** How many letters each decimal digit takes as a Roman numeral. */
    private static final List<Integer> ROMAN_LETTERS = List.of(0, 1, 2, 3, 2, 1, 2, 3, 4, 2);
    /** The room for the full stop and the gap after it, in em. */
    private static final double STOP = 1;
    /** What the print style's own indent holds, in em. */
    private static final double USUAL = 1.7;

    private ListNumbers() {}

    static void arrange(Element body, boolean isRightToLeft) {
        for (Element each : body.select("ol[type], ul[type], li[type]")) {
            String type = each.attr("type").strip();
            String style = TYPES.getOrDefault(type, type.toLowerCase(Locale.ROOT));
            if (TYPES.containsKey(type) || style.matches("disc|circle|square|none")) {
                prepend(each, "list-style-type:" + style);
            }
        }
        for (Element list : body.select("ol")) {
            List<Element> items = list.select("> li");
            int step = list.hasAttr("reversed") ? -1 : 1;
            int number = integer(list, "start", step < 0 ? items.size() : 1);
            String usual = style(list, "decimal");
            double widest = 0;
            for (Element item : items) {
                number = integer(item, "value", number);
                String style = style(item, usual);
                if (style.matches(".*(roman|alpha|latin)") && number < 1 || style.endsWith("roman") && number > 3999) {
                    style = "decimal";
                    item.attr("style", item.attr("style") + ";list-style-type:decimal");
                }
                widest = Math.max(widest, STOP + width(number, style));
                item.attr("value", String.valueOf(number));
                number += step;
            }
            if (widest > USUAL) {
                Element turned = list.closest("[dir]");
                boolean isRight =
                        turned == null ? isRightToLeft : turned.attr("dir").equals("rtl");
                prepend(list, String.format(Locale.ROOT, "padding-%s:%.2fem", isRight ? "right" : "left", widest));
            }
        }
    }

    /** The element's own style still wins. */
    private static void prepend(Element element, String declaration) {
        element.attr("style", declaration + ";" + element.attr("style"));
    }

    private static String style(Element element, String otherwise) {
        Map<String, String> style = Styles.of(element.attr("style"));
        return style.getOrDefault("list-style", style.getOrDefault("list-style-type", otherwise));
    }

    private static int integer(Element element, String name, int otherwise) {
        String text = element.attr(name).strip();
        return text.matches("[+-]?\\d{1,9}") ? Integer.parseInt(text) : otherwise;
    }

    /** A generous guess, in em. */
    private static double width(int number, String style) {
        boolean isUpper = style.contains("upper");
        if (style.contains("roman")) {
            double letter = number >= 900 ? 0.85 : isUpper ? 0.66 : 0.52;
            return letter
                    * String.valueOf(Math.abs(number))
                            .chars()
                            .map(digit -> ROMAN_LETTERS.get(digit - '0'))
                            .sum();
        }
        if (style.matches(".*(alpha|latin|greek).*")) {
            return (isUpper ? 1 : 0.85) * Integer.toString(number - 1, 26).length();
        }
        return style.equals("none") ? 0 : 0.64 * String.valueOf(number).length();
    }
}
