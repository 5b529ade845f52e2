package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.plugin.pdf.css.Lengths;
import dev.sheaf.plugin.pdf.css.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jsoup.nodes.Element;

/**
 * How wide a picture is printed: as its style or attributes say, within the text's area. It always keeps its shape.
 *
 * @param points its width; a guess if it follows the size of the text around it
 * @param style the declarations that size and place it
 */
record PictureSize(double points, String style) {
    static final double POINTS_PER_PIXEL = 0.75;
    /** Leaves room on the sheet for a heading and a caption. */
    private static final double TALLEST = 0.8;
    /** The size of the text in pixels, more or less. */
    private static final double EM = 15;

    private static final List<String> KEPT =
            List.of("float", "vertical-align", "margin", "margin-left", "margin-right", "margin-top", "margin-bottom");

    /** {@code natural} is its own width in pixels, and {@code ratio} that divided by its height. */
    static PictureSize of(Element shown, double natural, double ratio, Paper paper) {
        Map<String, String> style = Styles.of(shown.attr("style"));
        double tallest = paper.textHeight() / POINTS_PER_PIXEL;
        double widest = paper.textWidth() / POINTS_PER_PIXEL;
        Lengths across = new Lengths(room(shown, widest, tallest), EM, widest, tallest);
        Lengths down = new Lengths(Double.NaN, EM, widest, tallest);
        String width = style.getOrDefault("width", shown.attr("width"));
        String height = style.getOrDefault("height", shown.attr("height"));
        // An attribute only keeps the shape beside a style.
        boolean byHeight = positive(down, height).isPresent()
                && (positive(across, width).isEmpty() || style.containsKey("height") && !style.containsKey("width"));
        double wanted = byHeight
                ? positive(down, height).orElseThrow() * ratio
                : positive(across, width).orElse(natural);
        double pixels = wanted
                * positive(new Lengths(1, 1, 1, 1), style.getOrDefault("zoom", ""))
                        .orElse(1);
        for (String limit : List.of("height", "max-height")) {
            pixels = Math.min(
                    pixels, positive(down, style.getOrDefault(limit, "")).orElse(tallest) * ratio);
        }
        pixels = Math.min(
                pixels, positive(across, style.getOrDefault("max-width", "")).orElse(widest));
        pixels = Math.max(
                pixels, positive(across, style.getOrDefault("min-width", "")).orElse(0));
        pixels = Math.max(
                pixels, positive(down, style.getOrDefault("min-height", "")).orElse(0) * ratio);
        pixels = Math.min(pixels, Math.min(widest, tallest * TALLEST * ratio));
        boolean followsText =
                Math.abs(pixels - wanted) < 0.01 && (byHeight ? height : width).matches("[\\d.]+(em|ex|ch|lh)");
        String size = followsText
                ? String.format(Locale.ROOT, "width:%.3fem", pixels / EM)
                : String.format(Locale.ROOT, "width:%.2fpt", pixels * POINTS_PER_PIXEL);
        return new PictureSize(pixels * POINTS_PER_PIXEL, size + placing(shown, style));
    }

    private static String placing(Element shown, Map<String, String> style) {
        String side = style.getOrDefault("float", shown.attr("align"));
        StringBuilder css = new StringBuilder(
                switch (side) {
                    case "left" -> ";float:left;margin:0.3em 1em 0.3em 0";
                    case "right" -> ";float:right;margin:0.3em 0 0.3em 1em";
                    default -> "";
                });
        KEPT.stream()
                .filter(style::containsKey)
                .forEach(name -> css.append(';').append(name).append(':').append(style.get(name)));
        return css.toString();
    }

    /** The width of the box around it. */
    private static double room(Element shown, double widest, double tallest) {
        double room = widest;
        List<Element> outers = shown.parents();
        for (int i = outers.size() - 1; i >= 0; i--) {
            Element outer = outers.get(i);
            double usual = outer.is("td, th") ? room / (outer.siblingElements().size() + 1) : room;
            String width = outer.attr("style").contains("width")
                    ? Styles.of(outer.attr("style")).getOrDefault("width", "")
                    : outer.attr("width");
            room = Math.min(
                    room,
                    positive(new Lengths(room, EM, widest, tallest), width).orElse(usual));
        }
        return room;
    }

    private static OptionalDouble positive(Lengths lengths, String text) {
        return lengths.of(text).stream().filter(pixels -> pixels > 0).findFirst();
    }
}
