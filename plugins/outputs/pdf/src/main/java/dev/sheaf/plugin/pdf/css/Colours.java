package dev.sheaf.plugin.pdf.css;

import com.github.weisj.jsvg.parser.LoaderContext;
import java.awt.Color;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the colours of today's CSS into {@code #rrggbbaa}, as they are on a light page. */
public final class Colours {
    private static final Pattern CALL =
            Pattern.compile("(?i)(?<![\\w-])(rgba?|hsla?|hwb|oklab|oklch|color|color-mix|light-dark)\\(");
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?)(%|deg|grad|rad|turn|)");
    private static final Pattern SHARE = Pattern.compile("(?:^|\\s)(\\d+(?:\\.\\d+)?)%(?:\\s|$)");
    private static final Map<String, Double> DEGREES = Map.of("grad", 0.9, "rad", 180 / Math.PI, "turn", 360.0);
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "transparent", "#00000000",
            "rebeccapurple", "#663399",
            "canvas", "#ffffff",
            "canvastext", "#000000",
            "windowtext", "#000000");
    /** Keeps nested brackets from exhausting the stack. */
    private static final int LONGEST = 1000;

    private Colours() {}

    /** Empty if the text is not one known colour. */
    public static Optional<String> plain(String text) {
        return parse(text).map(colour -> hex(colour.getRGBComponents(null)));
    }

    private static Optional<Color> parse(String text) {
        return Optional.of(text.strip().toLowerCase(Locale.ROOT))
                .filter(lower -> lower.length() <= LONGEST)
                .flatMap(lower -> Functions.replace(lower, CALL, Colours::call))
                .map(name -> OTHER_NAMES.getOrDefault(name, name))
                .filter(name -> name.matches("[a-z]+|#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})"))
                .map(LoaderContext.createDefault().paintParser()::parseColor);
    }

    private static Optional<String> call(String name, List<String> arguments) {
        if (name.equals("light-dark")) {
            return plain(arguments.get(0));
        }
        if (name.equals("color-mix")) {
            return arguments.size() == 3 ? mix(arguments.get(1), arguments.get(2)) : Optional.empty();
        }
        String[] parts =
                String.join(" ", arguments).replaceFirst("^srgb\\s+", "").split("[\\s/]+");
        if (parts.length < 3 || parts.length > 4 || Arrays.stream(parts).anyMatch(p -> Double.isNaN(number(p, 1)))) {
            return Optional.empty();
        }
        double[] rgb = channels(name, parts);
        double alpha = parts.length == 4 ? number(parts[3], 1) : 1;
        return Optional.of(hex(new float[] {(float) rgb[0], (float) rgb[1], (float) rgb[2], (float) alpha}));
    }

    private static double[] channels(String name, String[] parts) {
        double first = number(parts[0], 1);
        double second = unit(number(parts[1], 100) / 100);
        double third = unit(number(parts[2], 100) / 100);
        double spread = second * Math.min(third, 1 - third);
        double grey = Math.max(1, second + third);
        double chroma = number(parts[1], 0.4);
        double angle = Math.toRadians(number(parts[2], 1));
        double full = name.equals("color") ? 1 : 255;
        return switch (name) {
            case "hsl", "hsla" -> hue(first, third - spread, third + spread);
            case "hwb" -> hue(first, second / grey, 1 - third / grey);
            case "oklab" -> oklab(first, chroma, number(parts[2], 0.4));
            case "oklch" -> oklab(first, chroma * StrictMath.cos(angle), chroma * StrictMath.sin(angle));
            default ->
                Arrays.stream(parts).mapToDouble(p -> number(p, full) / full).toArray();
        };
    }

    /** The colour of a hue whose channels lie between two values. */
    private static double[] hue(double degrees, double least, double most) {
        float[] pure = Color.getHSBColor((float) (degrees / 360), 1, 1).getRGBColorComponents(null);
        double range = most - least;
        return new double[] {least + pure[0] * range, least + pure[1] * range, least + pure[2] * range};
    }

    /** The matrices are those of CSS Color 4. */
    private static double[] oklab(double lightness, double a, double b) {
        double l = StrictMath.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = StrictMath.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = StrictMath.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        double[] linear = {
            4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
            -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
            -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s
        };
        return Arrays.stream(linear)
                .map(c -> c <= 0.0031308 ? 12.92 * c : 1.055 * StrictMath.pow(c, 1 / 2.4) - 0.055)
                .toArray();
    }

    /** Mixes in sRGB, whichever space is named. */
    private static Optional<String> mix(String one, String other) {
        String first = Functions.replace(one, CALL, Colours::call).orElse("");
        String second = Functions.replace(other, CALL, Colours::call).orElse("");
        float share = share(first).or(() -> share(second).map(rest -> 1 - rest)).orElse(0.5f);
        return parse(SHARE.matcher(first).replaceAll(""))
                .flatMap(left -> parse(SHARE.matcher(second).replaceAll(""))
                        .map(right -> mix(left.getRGBComponents(null), right.getRGBComponents(null), share)));
    }

    private static String mix(float[] left, float[] right, float share) {
        float alpha = left[3] * share + right[3] * (1 - share);
        float[] mixed = {0, 0, 0, alpha};
        for (int i = 0; i < 3 && alpha > 0; i++) {
            mixed[i] = (left[i] * left[3] * share + right[i] * right[3] * (1 - share)) / alpha;
        }
        return hex(mixed);
    }

    private static Optional<Float> share(String text) {
        return SHARE.matcher(text).results().findFirst().map(share -> Float.parseFloat(share.group(1)) / 100);
    }

    /** An angle comes in degrees. */
    private static double number(String text, double whole) {
        Matcher number = NUMBER.matcher(text.equals("none") ? "0" : text);
        return number.matches()
                ? Double.parseDouble(number.group(1))
                        * (number.group(2).equals("%") ? whole / 100 : DEGREES.getOrDefault(number.group(2), 1.0))
                : Double.NaN;
    }

    private static double unit(double value) {
        return Math.max(0, Math.min(1, value));
    }

    private static String hex(float[] rgba) {
        StringBuilder text = new StringBuilder("#");
        for (float channel : rgba) {
            text.append(HexFormat.of().toHexDigits((byte) Math.round(255 * unit(channel))));
        }
        return text.toString();
    }
}
