package dev.sheaf.plugin.pdf.svg;

import static dev.sheaf.plugin.pdf.svg.PlainSvg.number;

import dev.sheaf.plugin.pdf.css.Lengths;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Sets the HTML of a {@code foreignObject} as lines of SVG text. Its CSS must have been worked out. */
final class Labels {
    /** What is more than lines of text. */
    static final String RICH = "img, svg, table, math, video, canvas, iframe, input";

    private static final String BLOCK = "br, p, div, li, tr, pre, h1, h2, h3, h4, h5, h6";

    private final List<List<Word>> lines = new ArrayList<>();
    private final double room;
    private double filled;
    private boolean isAfterSpace;

    /** With the space before it, if any. */
    private record Word(String text, Element in) {
        double size() {
            return Cascade.fontSize(in);
        }

        /** A guess for a face as wide as Helvetica. */
        double width() {
            return size()
                    * text.codePoints()
                            .mapToDouble(c -> " .,:;'!|ijlIftr()-/".indexOf(c) >= 0
                                    ? 0.28
                                    : c >= 0x2e80 ? 1 : c == 'm' || Character.isUpperCase(c) ? 0.7 : 0.54)
                            .sum();
        }
    }

    private Labels(double room) {
        this.room = room;
        lines.add(new ArrayList<>());
    }

    /** Whether the first box places the text by its padding and margin, as draw.io's does. */
    static boolean isPlacedByPadding(Element foreign) {
        Element box = foreign.firstElementChild();
        return box != null && box.attr("display").equals("flex") && box.hasAttr("padding-top");
    }

    /** The group that takes the label's place, in a picture of the given size. */
    static Element draw(Element foreign, double pictureWidth, double pictureHeight, Set<String> faults) {
        if (!foreign.select(RICH).isEmpty()) {
            faults.add("of a label written in HTML, only the words are printed");
        }
        Element box = Objects.requireNonNullElse(foreign.firstElementChild(), foreign);
        boolean isPadded = isPlacedByPadding(foreign);
        double width = length(isPadded ? box : foreign, "width", pictureWidth);
        double height = length(isPadded ? box : foreign, "height", pictureHeight);
        Labels label = new Labels(width > 2 ? width : Double.POSITIVE_INFINITY);
        label.read(foreign);
        label.lines.removeIf(List::isEmpty);
        Element group = new Element("g");
        for (String name : List.of("transform", "opacity", "visibility", "display")) {
            if (foreign.hasAttr(name)) {
                group.attr(name, foreign.attr(name));
            }
        }
        if (label.lines.isEmpty()) {
            return group;
        }
        // Mermaid makes the box just as large as its text, in a font that may differ from this one.
        boolean isSnug = box.attr("display").matches("table(-cell)?|inline-block");
        String across = Cascade.inherited(label.lines.get(0).get(0).in(), "text-align");
        double along = isSnug ? 0.5 : share(box.hasAttr("justify-content") ? box.attr("justify-content") : across);
        double down = isSnug ? 0.5 : share(box.attr("align-items"));
        double tall = label.lines.stream().mapToDouble(Labels::height).sum();
        double x = length(foreign, "x", pictureWidth) + length(box, "margin-left", width) + width * along;
        double y = length(foreign, "y", pictureHeight) + length(box, "padding-top", width) + (height - tall) * down;
        for (List<Word> line : label.lines) {
            write(group, line, x, y, along);
            y += height(line);
        }
        return group;
    }

    private static double length(Element element, String name, double whole) {
        return Lengths.inPixels(element.attr(name), whole, 16).orElse(0);
    }

    private static double share(String alignment) {
        return alignment.contains("center") ? 0.5 : alignment.matches(".*(end|right)") ? 1 : 0;
    }

    private static double size(List<Word> line) {
        return line.stream().mapToDouble(Word::size).max().orElse(0);
    }

    private static double height(List<Word> line) {
        String given = Cascade.inherited(line.get(0).in(), "line-height");
        double size = size(line);
        return Lengths.inPixels(given.matches("[\\d.]+") ? given + "em" : given, size, size)
                .orElse(1.2 * size);
    }

    private void read(Element parent) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                for (String piece : text.getWholeText().split("(?<=\\s)|(?=\\s)")) {
                    add(piece, parent);
                }
            } else if (node instanceof Element element
                    && !element.attr("display").equals("none")
                    && !element.is("annotation, script")) {
                breakAt(element);
                isAfterSpace |= element.is("td, th");
                read(element);
                breakAt(element);
            }
        }
    }

    private void add(String piece, Element in) {
        if (piece.isBlank()) {
            isAfterSpace = true;
            return;
        }
        Word word = new Word(isAfterSpace && filled > 0 ? " " + piece : piece, in);
        if (isAfterSpace
                && filled + word.width() > room
                && !Cascade.inherited(in, "white-space").matches("nowrap|pre")) {
            newLine();
            word = new Word(piece, in);
        }
        lines.get(lines.size() - 1).add(word);
        filled += word.width();
        isAfterSpace = false;
    }

    private void breakAt(Element element) {
        if (element.is(BLOCK)) {
            newLine();
        }
    }

    private void newLine() {
        lines.add(new ArrayList<>());
        filled = 0;
    }

    private static void write(Element group, List<Word> line, double x, double top, double along) {
        Element ground = line.get(0).in().closest("[background-color], foreignObject");
        if (ground != null && ground.hasAttr("background-color")) {
            double width = line.stream().mapToDouble(Word::width).sum();
            group.appendElement("rect")
                    .attr("x", number(x - width * along))
                    .attr("y", number(top))
                    .attr("width", number(width))
                    .attr("height", number(height(line)))
                    .attr("fill", ground.attr("background-color"))
                    .attr("stroke", "none");
        }
        Element text = group.appendElement("text")
                .attr("x", number(x))
                .attr("y", number(top + height(line) / 2 + 0.35 * size(line)))
                .attr("text-anchor", along == 0 ? "start" : along == 1 ? "end" : "middle")
                .attr("dominant-baseline", "auto")
                .attr("stroke", "none");
        for (Word word : line) {
            Element in = word.in();
            String colour = Cascade.inherited(in, "color");
            boolean isBold = in.closest("b, strong, th, h1, h2, h3, h4") != null;
            text.appendElement("tspan")
                    .attr("fill", colour.isEmpty() ? "black" : colour)
                    .attr("font-size", number(word.size()))
                    .attr(
                            "font-family",
                            in.closest("code") != null ? "monospace" : Cascade.inherited(in, "font-family"))
                    .attr("font-weight", isBold ? "bold" : Cascade.inherited(in, "font-weight"))
                    .attr("font-style", in.closest("i, em") != null ? "italic" : Cascade.inherited(in, "font-style"))
                    .text(word.text().replace(' ', '\u00a0'));
        }
    }
}
