package dev.sheaf.plugin.dataformats;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives an unquoted YAML scalar its type. Dates, and words such as {@code no}, stay text. */
final class YamlScalars {
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9][0-9_]*");
    private static final Pattern FRACTION =
            Pattern.compile("[-+]?(?:\\.[0-9]+|[0-9][0-9_]*(?:\\.[0-9]*)?)(?:[eE][-+]?[0-9]+)?");
    private static final Pattern OTHER_BASE = Pattern.compile("0x[0-9a-fA-F]+|0o[0-7]+");

    private YamlScalars() {}

    static @Nullable Object resolve(String text) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> null;
            case "true", "True", "TRUE" -> Boolean.TRUE;
            case "false", "False", "FALSE" -> Boolean.FALSE;
            case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" -> Double.POSITIVE_INFINITY;
            case "-.inf", "-.Inf", "-.INF" -> Double.NEGATIVE_INFINITY;
            case ".nan", ".NaN", ".NAN" -> Double.NaN;
            default -> text.charAt(0) > '9' || text.length() > 64 || text.indexOf(':') > 0 ? text : numberOrText(text);
        };
    }

    private static Object numberOrText(String text) {
        try {
            if (WHOLE.matcher(text).matches()) {
                return Long.valueOf(text.replace("_", ""));
            }
            if (FRACTION.matcher(text).matches()) {
                double number = Double.parseDouble(text.replace("_", ""));
                return Double.isFinite(number) ? (Object) number : text;
            }
            return OTHER_BASE.matcher(text).matches()
                    ? Long.valueOf(text.substring(2), text.charAt(1) == 'x' ? 16 : 8)
                    : text;
        } catch (NumberFormatException e) {
            // Too large for a Long, so most likely an id, whose digits all count.
            return text;
        }
    }
}
