package dev.sheaf.plugin.pdf.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.plugin.pdf.css.Lengths;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;

/**
 * A picture without CSS, HTML or choices, which JSVG draws as a browser draws the original.
 *
 * @param width its own, in pixels
 * @param ratio of its width to its height
 * @param needsPixels whether it has a mask, a filter, a pattern or a fading gradient, which the library cannot write as vectors
 * @param faults what will not look as in a browser, each as a clause
 */
public record PlainSvg(byte[] bytes, double width, double ratio, boolean needsPixels, Set<String> faults) {
    private static final Pattern REFERENCE = Pattern.compile("(?:^|url\\([\"']?)#([^\"')\\s]+)");
    private static final String UNDRAWN =
            "feConvolveMatrix, feImage, feMorphology, feSpecularLighting, feTile, flowRoot:matches(\\S), tref";

    /**
     * Leaves the original as it is.
     *
     * @param original an element of a page, or the root of a file
     * @param variables those of the print style
     */
    public static PlainSvg of(Element original, Map<String, String> variables, String language) {
        Element svg = original.clone();
        Document alone = new Document("").parser(Parser.xmlParser());
        alone.outputSettings()
                .syntax(Document.OutputSettings.Syntax.xml)
                .escapeMode(Entities.EscapeMode.xhtml)
                .prettyPrint(false);
        Element top = surround(svg, original);
        alone.appendChild(top);
        borrow(svg, original.root());
        double[] box = viewBox(svg);
        OptionalDouble givenWidth = length(svg.attr("width"));
        OptionalDouble givenHeight = length(svg.attr("height"));
        double ratio = givenWidth.isPresent() && givenHeight.isPresent()
                ? givenWidth.getAsDouble() / givenHeight.getAsDouble()
                : box[2] / box[3];
        double width = givenWidth.orElse(givenHeight.isPresent() ? givenHeight.getAsDouble() * ratio : box[2]);
        Set<String> faults = new TreeSet<>();
        new Cascade(faults).apply(top, width, variables);
        String ink = Cascade.inherited(svg, "color");
        svg.attr("color", ink.isEmpty() ? "black" : ink).remove();
        alone.empty().appendChild(svg);
        svg.select("switch").forEach(choice -> choose(choice, language));
        for (Element foreign : svg.select("foreignObject")) {
            foreign.replaceWith(Labels.draw(foreign, box[2], box[3], faults));
        }
        svg.select("marker > *").forEach(PlainSvg::takePaint);
        Lettering.choose(svg, faults);
        check(svg, faults);
        if (svg.hasAttr("background-color")) {
            svg.prependElement("rect")
                    .attr("x", number(box[0]))
                    .attr("y", number(box[1]))
                    .attr("width", number(box[2]))
                    .attr("height", number(box[3]))
                    .attr("stroke", "none")
                    .attr("fill", svg.attr("background-color"));
        }
        svg.removeAttr("viewbox")
                .attr("viewBox", Arrays.stream(box).mapToObj(PlainSvg::number).collect(Collectors.joining(" ")))
                .attr("width", number(width))
                .attr("height", number(width / ratio))
                .attr("xmlns", "http://www.w3.org/2000/svg")
                .attr("xmlns:xlink", "http://www.w3.org/1999/xlink");
        return new PlainSvg(alone.html().getBytes(UTF_8), width, ratio, needsPixels(svg), faults);
    }

    /** Puts the copy in empty copies of the original's ancestors, with the page's style sheets, since both colour it. */
    private static Element surround(Element copy, Element original) {
        Element top = copy;
        for (Element outer : original.parents()) {
            top = outer.shallowClone().appendChild(top);
        }
        return top.prependChildren(original.root().select("style:not(svg style)").stream()
                .map(Element::clone)
                .toList());
    }

    static String number(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }

    private static OptionalDouble length(String text) {
        return Lengths.inPixels(text, Double.NaN, 16).stream()
                .filter(pixels -> pixels > 0)
                .findFirst();
    }

    private static double[] viewBox(Element svg) {
        double[] box = Arrays.stream(svg.attr("viewBox").strip().split("[\\s,]+"))
                .flatMapToDouble(text -> Lengths.inPixels(text, Double.NaN, 16).stream())
                .toArray();
        return box.length == 4 && box[2] > 0 && box[3] > 0
                ? box
                : new double[] {
                    0,
                    0,
                    length(svg.attr("width")).orElse(300),
                    length(svg.attr("height")).orElse(150)
                };
    }

    /** Copies in the symbols and gradients that it takes from other pictures of the page. */
    private static void borrow(Element svg, Element page) {
        Set<String> known = new TreeSet<>(svg.select("[id]").eachAttr("id"));
        Deque<Element> open = new ArrayDeque<>(svg.getAllElements());
        while (!open.isEmpty()) {
            for (Attribute attribute : open.pop().attributes()) {
                if (attribute.getKey().endsWith("href") || attribute.getValue().contains("url(")) {
                    REFERENCE
                            .matcher(attribute.getValue())
                            .results()
                            .filter(reference -> known.add(reference.group(1)))
                            .map(reference -> page.getElementById(reference.group(1)))
                            .filter(other -> other != null && other.closest("svg") != null)
                            .map(Element::clone)
                            .forEach(copy -> {
                                svg.prependElement("defs").appendChild(copy);
                                open.addAll(copy.getAllElements());
                            });
                }
            }
        }
    }

    /** Keeps the one child that is shown. A label in HTML gives way to a plain one, but for draw.io's, whose plain ones are cut short. */
    private static void choose(Element choice, String language) {
        List<Element> fit = choice.children().stream()
                .filter(child -> !child.is("title, desc, metadata"))
                .filter(child -> child.attr("requiredExtensions").matches("|.*xhtml"))
                .filter(child -> !child.hasAttr("systemLanguage")
                        || Arrays.stream(child.attr("systemLanguage").split("\\s*,\\s*"))
                                .anyMatch(tag -> tag.split("-", 2)[0].equalsIgnoreCase(language.split("-", 2)[0])))
                .toList();
        Element shown = fit.stream()
                .filter(child -> !child.is("foreignObject")
                        || Labels.isPlacedByPadding(child)
                                && child.select(Labels.RICH).isEmpty())
                .findFirst()
                .orElse(fit.isEmpty() ? null : fit.get(0));
        choice.tagName("g").children().stream()
                .filter(child -> !Objects.equals(child, shown))
                .forEach(Element::remove);
    }

    /** JSVG does not hand a marker's paint down to its shapes. */
    private static void takePaint(Element shape) {
        Stream.of("fill", "stroke", "stroke-width", "color")
                .filter(name -> !Cascade.inherited(shape, name).isEmpty())
                .forEach(name -> shape.attr(name, Cascade.inherited(shape, name)));
    }

    private static boolean needsPixels(Element svg) {
        Set<String> effects = svg.select("mask, filter, pattern, linearGradient, radialGradient").stream()
                .filter(effect -> !effect.normalName().endsWith("gradient")
                        || effect.children().stream().anyMatch(PlainSvg::isFaded))
                .map(effect -> "url(#" + effect.id() + ")")
                .collect(Collectors.toSet());
        return !effects.isEmpty()
                && svg.getAllElements().stream()
                        .flatMap(element ->
                                Stream.of("mask", "filter", "fill", "stroke").map(element::attr))
                        .anyMatch(value -> effects.contains(value.replaceAll("[\"'\\s]", "")));
    }

    private static boolean isFaded(Element stop) {
        return Lengths.inPixels(stop.attr("stop-opacity"), 1, 1).orElse(1) < 1
                || !stop.attr("stop-color").matches("|.*ff");
    }

    private static void check(Element svg, Set<String> faults) {
        svg.select(UNDRAWN).forEach(element -> faults.add("<" + element.tagName() + "> cannot be drawn"));
        for (Element user : svg.select("image, use")) {
            String link = (user.hasAttr("href") ? user.attr("href") : user.attr("xlink:href")).strip();
            if (!link.isEmpty() && !link.startsWith("#") && !link.startsWith("data:")) {
                faults.add("the file \"" + link + "\" that it links is not read");
                user.remove();
            }
        }
    }
}
