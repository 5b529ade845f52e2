package dev.sheaf.plugin.epub.xhtml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Keeps the attributes that mean something in a book, where they are allowed and their values are valid. */
final class Attributes {
    /** {@code elements} is empty for an attribute that all may have. */
    private record Rule(List<String> elements, Pattern value) {}

    private static final Map<String, Rule> RULES = Map.ofEntries(
            rule("id", "\\S+"),
            rule("class", ".+"),
            rule("title", ".+"),
            rule("style", ".+"),
            rule("lang", "[a-zA-Z]{2,8}(-[a-zA-Z0-9]{1,8}){0,6}"),
            rule("dir", "ltr|rtl|auto"),
            rule("role", "note", "section", "div", "aside"),
            rule("href", ".+", "a"),
            rule("src", ".+", "img"),
            rule("alt", ".*", "img"),
            rule("colspan", "[1-9]\\d{0,2}", "td", "th"),
            rule("rowspan", "\\d{1,4}", "td", "th"),
            rule("scope", "row|col|rowgroup|colgroup", "th"),
            rule("start", "-?\\d{1,9}", "ol"),
            rule("type", "[1aAiI]", "ol"),
            rule("reversed", "", "ol"),
            rule("value", "-?\\d{1,9}", "li"));

    private Attributes() {}

    private static Map.Entry<String, Rule> rule(String name, String value, String... elements) {
        return Map.entry(name, new Rule(List.of(elements), Pattern.compile(value, Pattern.DOTALL)));
    }

    static void clean(Element element, UnaryOperator<String> styles) {
        String align = element.attr("align").toLowerCase(Locale.ROOT);
        boolean alignsText = Xhtml.BLOCKS.contains(element.normalName()) && align.matches("left|right|center");
        String style = (alignsText ? "text-align:" + align + ";" : "") + element.attr("style");
        // A picture's style is the size that its maker gave it.
        if (!style.isEmpty() && !element.nameIs("img")) {
            element.attr("style", styles.apply(style));
        }
        if (element.hasAttr("reversed")) {
            element.attr("reversed", "");
        }
        for (Attribute attribute : element.attributes().asList()) {
            Rule rule = RULES.get(attribute.getKey());
            if (rule == null || !rule.value().matcher(attribute.getValue()).matches()) {
                element.attributes().remove(attribute.getKey());
            }
        }
    }

    /** To be called when the element has its last name and place. */
    static void dropMisplaced(Element element) {
        for (Attribute attribute : element.attributes().asList()) {
            Rule rule = RULES.get(attribute.getKey());
            if (rule != null && !rule.elements().isEmpty() && !rule.elements().contains(element.normalName())) {
                element.removeAttr(attribute.getKey());
            }
        }
        if (element.hasAttr("value") && !element.is("ol > li")) {
            element.removeAttr("value");
        }
        if (element.nameIs("bdo") && !element.attr("dir").matches("ltr|rtl")) {
            element.tagName("span");
        }
    }
}
