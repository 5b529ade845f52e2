package dev.sheaf.plugin.pdf.css;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out CSS lengths in any unit, with {@code calc()}, {@code min()}, {@code max()} and {@code clamp()}. All measures are in pixels.
 *
 * @param whole what 100% is
 * @param width what {@code 100vw} is
 * @param height what {@code 100vh} is
 */
public record Lengths(double whole, double em, double width, double height) {
    private static final Pattern CALL = Pattern.compile("(?i)(calc|min|max|clamp|)\\(");
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d{1,2})?)([a-z%]*)");
    /** Keeps nested brackets from exhausting the stack. */
    private static final int LONGEST = 200;

    /** For a place that has no window around it. */
    public static OptionalDouble inPixels(String text, double whole, double em) {
        return new Lengths(whole, em, whole, whole).of(text);
    }

    /** Empty for a word such as {@code auto}. A bare number counts as pixels. */
    public OptionalDouble of(String text) {
        double pixels = text.length() > LONGEST ? Double.NaN : sum(text.strip().toLowerCase(Locale.ROOT));
        return Double.isFinite(pixels) ? OptionalDouble.of(pixels) : OptionalDouble.empty();
    }

    private double sum(String text) {
        String flat = Functions.replace(text, CALL, this::call).orElse("");
        double sum = 0;
        for (String term : flat.split("\\s+(?=[+-]\\s)")) {
            double product = term.startsWith("- ") ? -1 : 1;
            for (String factor : term.replaceFirst("^[+-]\\s+", "").split("(?=[*/])")) {
                double value = single(factor.replaceFirst("^[*/]", "").strip());
                product = factor.startsWith("/") ? product / value : product * value;
            }
            sum += product;
        }
        return sum;
    }

    private Optional<String> call(String name, List<String> arguments) {
        double[] values = arguments.stream().mapToDouble(this::sum).toArray();
        double result =
                switch (name) {
                    case "min" -> Arrays.stream(values).min().orElseThrow();
                    case "max" -> Arrays.stream(values).max().orElseThrow();
                    case "clamp" ->
                        values.length == 3 ? Math.max(values[0], Math.min(values[1], values[2])) : Double.NaN;
                    default -> values[0];
                };
        return Double.isFinite(result) ? Optional.of(BigDecimal.valueOf(result).toPlainString()) : Optional.empty();
    }

    private double single(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.matches() ? Double.parseDouble(number.group(1)) * unit(number.group(2)) : Double.NaN;
    }

    private double unit(String name) {
        return switch (name.replaceFirst("^[sld](?=v)", "")) {
            case "", "px" -> 1;
            case "pt" -> 96 / 72.0;
            case "pc" -> 16;
            case "in" -> 96;
            case "cm" -> 96 / 2.54;
            case "mm" -> 96 / 25.4;
            case "q" -> 96 / 101.6;
            case "em", "rem" -> em;
            case "ex", "ch" -> em / 2;
            case "lh", "rlh" -> em * 1.4;
            case "%" -> whole / 100;
            case "vw" -> width / 100;
            case "vh" -> height / 100;
            case "vmin" -> Math.min(width, height) / 100;
            case "vmax" -> Math.max(width, height) / 100;
            default -> Double.NaN;
        };
    }
}
