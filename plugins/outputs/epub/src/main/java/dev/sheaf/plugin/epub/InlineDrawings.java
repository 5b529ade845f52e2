package dev.sheaf.plugin.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.plugin.epub.xhtml.Xhtml;
import java.util.Base64;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Turns each {@code <svg>} of a page into a picture, so that its styles and ids cannot meet those of another. */
final class InlineDrawings {
    private static final String SHAPES =
            "path, rect, circle, ellipse, line, polyline, polygon, text, image, foreignObject";

    private InlineDrawings() {}

    static void toPictures(Element body) {
        for (Element svg : body.select("svg:not(svg svg)")) {
            boolean isSprite = svg.select("use").isEmpty()
                    && svg.select(SHAPES).stream().allMatch(shape -> shape.closest("symbol, defs") != null);
            if (isSprite || svg.select(SHAPES).isEmpty()) {
                svg.remove();
            } else {
                svg.replaceWith(picture(svg));
            }
        }
    }

    private static Element picture(Element svg) {
        byte[] file = Xhtml.write(svg.clone().removeAttr("style")).getBytes(UTF_8);
        Element img = new Element("img")
                .attr("src", "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(file));
        Stream.of("id", "class", "width").filter(svg::hasAttr).forEach(name -> img.attr(name, svg.attr(name)));
        if (isIcon(svg)) {
            return img.attr("alt", svg.attr("aria-label")).removeAttr("width").attr("height", "1em");
        }
        Stream.of(
                        svg.attr("aria-label"),
                        svg.select("> title, > desc").text(),
                        String.join(", ", svg.select("text").eachText()))
                .filter(words -> !words.isBlank())
                .findFirst()
                .ifPresent(words -> img.attr("alt", words));
        return img;
    }

    /** A theme's style sheet gives an icon its size, and the book has no such sheet. */
    private static boolean isIcon(Element svg) {
        return !svg.attr("width").matches("[\\d.]+(px|pt)?")
                && svg.select("text").isEmpty()
                && (svg.is("[aria-hidden=true], [class*=icon], :is(a, span, i, summary, h1, h2, h3, h4) > svg")
                        || svg.attr("viewBox").matches("0 0 [1-4]?\\d [1-4]?\\d"));
    }
}
