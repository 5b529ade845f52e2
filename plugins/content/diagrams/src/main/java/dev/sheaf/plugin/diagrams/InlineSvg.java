package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Makes a library's SVG file fit to stand within a page. Graphviz copies some of the author's text into it unescaped, so only shapes,
 * text and harmless links are kept.
 */
final class InlineSvg {
    private static final Set<String> ELEMENTS = Set.of(
            ("a circle clipPath defs ellipse feBlend feColorMatrix feComposite feFlood feGaussianBlur feOffset filter g image"
                            + " line linearGradient marker path polygon polyline radialGradient rect stop text textPath tspan")
                    .split(" "));
    private static final Pattern ATTRIBUTE = Pattern.compile("(?i)(?!on|data-|xmlns|src)(xlink:|xml:)?[a-z][a-z\\d-]*");
    private static final Pattern LINK = Pattern.compile("(?is)(https?|mailto|tel):.*|[^:]*+|[^:/?#]*+[/?#].*");
    private static final Pattern REFERENCE = Pattern.compile("url\\(#([^)]+)\\)");
    private static final Pattern LENGTH = Pattern.compile("(\\d+(?:\\.\\d+)?)(pt|px)?");
    private static final Pattern BACKGROUND = Pattern.compile("background:(#(?!FFFFFF)\\p{XDigit}{6,8})");
    /** A drawing that would have to shrink further to fit the page scrolls instead. */
    private static final double SMALLEST = 0.6;

    private static final int DEEPEST = 100;
    private static final int MOST_WORDS = 40;

    private final StringBuilder out = new StringBuilder();
    /** Keeps the ids of one page's drawings apart. */
    private final String prefix;

    private final Set<String> referenced;

    private InlineSvg(String file) {
        prefix = "d" + Digests.of(file).substring(0, 8) + "-";
        referenced = REFERENCE.matcher(file).results().map(id -> id.group(1)).collect(Collectors.toSet());
    }

    /** Without a label, the words in the drawing are its name. */
    static String of(String file, String label) {
        Element svg = Jsoup.parse(file, Parser.xmlParser()).selectFirst("svg");
        if (svg == null) {
            throw new SiteException("this kind of diagram cannot be drawn as SVG", "show it as a picture");
        }
        InlineSvg inline = new InlineSvg(file);
        long width = pixels(svg.attr("width"));
        Matcher background = BACKGROUND.matcher(svg.attr("style"));
        inline.out.append("<svg");
        inline.attribute("role", svg.select("a").isEmpty() ? "img" : "group");
        inline.attribute("aria-label", label.isBlank() ? words(svg) : label);
        inline.attribute("viewBox", svg.attr("viewBox"));
        inline.attribute("width", String.valueOf(width));
        inline.attribute("height", String.valueOf(pixels(svg.attr("height"))));
        if (svg.hasAttr("font-family")) {
            inline.attribute("font-family", svg.attr("font-family"));
        }
        inline.attribute("style", "width:" + width + "px;min-width:" + Math.round(width * SMALLEST) + "px");
        inline.out.append('>');
        if (background.find()) {
            inline.out.append("<rect width=\"100%\" height=\"100%\" fill=\"" + background.group(1) + "\"></rect>");
        }
        inline.children(svg, 0);
        return inline.out.append("</svg>").toString();
    }

    private static long pixels(String length) {
        Matcher number = LENGTH.matcher(length);
        return number.matches()
                ? Math.round(Double.parseDouble(number.group(1)) * ("pt".equals(number.group(2)) ? 4.0 / 3 : 1))
                : 0;
    }

    private static String words(Element svg) {
        return svg.select("text").eachText().stream()
                .distinct()
                .limit(MOST_WORDS)
                .collect(Collectors.joining(", "));
    }

    private void children(Element parent, int depth) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text
                    && Set.of("text", "textPath", "tspan").contains(parent.tagName())) {
                out.append(Html.escape(text.getWholeText().replace('\n', ' ')));
            } else if (node instanceof Element element && ELEMENTS.contains(element.tagName()) && depth < DEEPEST) {
                out.append('<').append(element.tagName());
                element.attributes().forEach(attribute -> copy(attribute, element));
                if (element.hasAttr("textLength") && !element.hasAttr("lengthAdjust")) {
                    // In a wider font than was measured, the letters get narrower and do not overlap.
                    attribute("lengthAdjust", "spacingAndGlyphs");
                }
                out.append('>');
                children(element, depth + 1);
                out.append("</").append(element.tagName()).append('>');
            }
        }
    }

    private void copy(Attribute attribute, Element element) {
        String tag = element.tagName();
        String name = attribute.getKey().toLowerCase(Locale.ROOT);
        String value = attribute.getValue();
        if (name.equals("href") || name.equals("xlink:href")) {
            boolean isAllowed = tag.equals("a")
                    ? LINK.matcher(value).matches()
                    : tag.equals("image") && value.startsWith("data:image/");
            if (isAllowed && (name.equals("href") || !element.hasAttr("href"))) {
                attribute("href", value);
            }
        } else if (name.equals("id")) {
            if (referenced.contains(value)) {
                attribute("id", prefix + value);
            }
        } else if (ATTRIBUTE.matcher(name).matches()) {
            attribute(attribute.getKey(), value.replace("url(#", "url(#" + prefix));
        }
    }

    private void attribute(String name, String value) {
        out.append(' ')
                .append(name)
                .append("=\"")
                .append(Html.escape(value.replace('\n', ' ')))
                .append('"');
    }
}
