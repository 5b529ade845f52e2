package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.SiteException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size and margins of a sheet, in points. */
public record Paper(double width, double height, double top, double right, double bottom, double left) {
    private static final Map<String, String> SIZES = Map.of(
            "a3",
            "297mm 420mm",
            "a4",
            "210mm 297mm",
            "a5",
            "148mm 210mm",
            "a6",
            "105mm 148mm",
            "b4",
            "250mm 353mm",
            "b5",
            "176mm 250mm",
            "letter",
            "8.5in 11in",
            "legal",
            "8.5in 14in");
    /** The width of about 70 characters of the text face, in em. */
    private static final double MEASURE = 32.5;
    /** As a share of the sheet's width. */
    private static final double NARROWEST_MARGIN = 0.11;

    private static final Map<String, Double> UNITS =
            Map.of("mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0, "pt", 1.0, "px", 0.75);
    private static final Pattern LENGTH = Pattern.compile("(\\d+(?:\\.\\d+)?|\\.\\d+)(mm|cm|in|pt|px)");

    static Paper of(Params settings) {
        String paper = settings.string("pdf.paper", "A4");
        String name = paper.toLowerCase(Locale.ROOT)
                .replaceFirst("\\s+(landscape|portrait)\\s*$", "")
                .strip();
        List<Double> size = lengths(SIZES.getOrDefault(name, name));
        if (size.size() != 2) {
            throw new SiteException(
                    settings.locate("pdf.paper"),
                    "pdf.paper cannot be \"" + paper + "\"",
                    "use A3 to A6, B4, B5, letter or legal, perhaps followed by landscape, or two lengths such as \"17cm 24cm\"");
        }
        int turn = paper.toLowerCase(Locale.ROOT).contains("landscape") ? 1 : 0;
        String margin = settings.string("pdf.margin", usualMargin(size.get(turn), size.get(1 - turn)));
        List<Double> sides = lengths(margin.toLowerCase(Locale.ROOT));
        int count = sides.size();
        if (count == 0 || count > 4) {
            throw new SiteException(
                    settings.locate("pdf.margin"),
                    "pdf.margin cannot be \"" + margin + "\"",
                    "give one to four lengths in mm, cm, in or pt, such as \"2cm 25mm\"");
        }
        Paper result = new Paper(
                size.get(turn),
                size.get(1 - turn),
                sides.get(0),
                sides.get(Math.min(1, count - 1)),
                sides.get(count > 2 ? 2 : 0),
                sides.get(count == 4 ? 3 : Math.min(1, count - 1)));
        if (Math.min(result.textWidth(), result.textHeight()) < 100) {
            throw new SiteException(
                    settings.locate("pdf.margin"),
                    "margins of " + margin + " leave no room for text on " + paper,
                    "reduce pdf.margin");
        }
        return result;
    }

    /** A sheet that lies on its side is chosen for wide tables and pictures, so it keeps narrow margins. */
    private static String usualMargin(double width, double height) {
        if (width > height) {
            return "2cm";
        }
        double side = Math.max(width * NARROWEST_MARGIN, (width - MEASURE * typeSize(width)) / 2);
        return String.format(Locale.ROOT, "%.0fpt %.0fpt %.0fpt", height * 0.1, side, height * 0.115);
    }

    /** The size of running text, rounded to half a point: 10 on A5, 11 from B5 to A4, 14 on A3. */
    private static double typeSize(double shortSide) {
        double filling = shortSide * (1 - 2 * NARROWEST_MARGIN) / MEASURE;
        return Math.round(2 * Math.max(8, Math.min(filling, Math.max(11, shortSide / 60)))) / 2.0;
    }

    double typeSize() {
        return typeSize(Math.min(width, height));
    }

    /** Empty unless every word is a length. */
    private static List<Double> lengths(String text) {
        List<OptionalDouble> all =
                Arrays.stream(text.strip().split("\\s+")).map(Paper::points).toList();
        return all.stream().allMatch(OptionalDouble::isPresent)
                ? all.stream().map(OptionalDouble::getAsDouble).toList()
                : List.of();
    }

    static OptionalDouble points(String length) {
        Matcher match = LENGTH.matcher(length.equals("0") ? "0pt" : length);
        return match.matches()
                ? OptionalDouble.of(Double.parseDouble(match.group(1)) * UNITS.getOrDefault(match.group(2), 1.0))
                : OptionalDouble.empty();
    }

    double textWidth() {
        return width - left - right;
    }

    double textHeight() {
        return height - top - bottom;
    }

    String css() {
        return String.format(
                Locale.ROOT,
                "@page { size: %.2fpt %.2fpt; margin: %.2fpt %.2fpt %.2fpt %.2fpt }\nhtml { font-size: %.1fpt }\n",
                width,
                height,
                top,
                right,
                bottom,
                left,
                typeSize());
    }
}
