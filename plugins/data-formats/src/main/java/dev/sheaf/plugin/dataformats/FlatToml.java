package dev.sheaf.plugin.dataformats;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the TOML that most front matter is: one bare key to a line, with plain text, a small number, a boolean, a date or a list of
 * texts. tomlj takes ten times as long, which shows in a site of thousands of pages. Anything else is left to it, faults too.
 */
final class FlatToml {
    private static final Pattern KEY = Pattern.compile("([\\w-]+) *= *");
    private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d{0,8}");
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?:T(\\d\\d):(\\d\\d):(\\d\\d)(Z|[-+]\\d\\d:\\d\\d))?");

    private FlatToml() {}

    static Optional<Object> read(String text) {
        Map<String, Object> table = new LinkedHashMap<>();
        for (String line : text.split("\n", -1)) {
            Matcher key = KEY.matcher(line);
            Object value = key.lookingAt() ? value(line.substring(key.end())) : null;
            if (!line.isEmpty() && (value == null || table.put(key.group(1), value) != null)) {
                return Optional.empty();
            }
        }
        return Optional.of(Collections.unmodifiableMap(table));
    }

    private static @Nullable Object value(String text) {
        if (text.startsWith("\"") || text.startsWith("'")) {
            return quoted(text);
        }
        if (text.startsWith("[")) {
            return list(text, FlatToml::quoted);
        }
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        }
        return NUMBER.matcher(text).matches() ? Long.valueOf(text) : date(DATE.matcher(text));
    }

    /** Items between brackets, none of which holds a comma. */
    static @Nullable Object list(String text, Function<String, @Nullable Object> reader) {
        if (!text.endsWith("]")) {
            return null;
        }
        List<Object> items = new ArrayList<>();
        for (String item : text.substring(1, text.length() - 1).split(",", -1)) {
            Object inner = reader.apply(item.startsWith(" ") ? item.substring(1) : item);
            if (inner == null) {
                return null;
            }
            items.add(inner);
        }
        return List.copyOf(items);
    }

    static @Nullable String quoted(String text) {
        int last = text.length() - 1;
        if (last < 1 || text.charAt(0) != '"' && text.charAt(0) != '\'' || text.indexOf(text.charAt(0), 1) != last) {
            return null;
        }
        for (int i = 1; i < last; i++) {
            char c = text.charAt(i);
            if (c == '\\' || Character.isISOControl(c) || c >= '\u2028' && !Character.isLetter(c)) {
                return null;
            }
        }
        return text.substring(1, last);
    }

    private static @Nullable Object date(Matcher date) {
        if (!date.matches()) {
            return null;
        }
        IntUnaryOperator part = group -> Integer.parseInt(date.group(group));
        try {
            LocalDate day = LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3));
            return date.group(4) == null
                    ? day
                    : day.atTime(part.applyAsInt(4), part.applyAsInt(5), part.applyAsInt(6))
                            .atZone(ZoneOffset.of(date.group(7)));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
