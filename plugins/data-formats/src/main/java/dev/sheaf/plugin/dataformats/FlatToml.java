package dev.sheaf.plugin.dataformats;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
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
 * Reads the TOML that most front matter and many configs are: headers and comments on lines of their own, and one bare key to a line,
 * with plain text, a small number, a boolean, a date or a list of texts. tomlj is slow to start and then takes ten times as long.
 * Anything else is left to it, faults too.
 */
final class FlatToml {
    /** No value that it reads lies deeper. */
    static final int DEEPEST = 10;

    private static final Pattern KEY = Pattern.compile("([\\w-]+) *= *");
    private static final Pattern HEADER = Pattern.compile("(\\[{1,2})([\\w-]+(?:\\.[\\w-]+){0,3})(]{1,2})");
    private static final Pattern IDLE = Pattern.compile("(#[ -~]*)?");
    private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d{0,8}");
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?:T(\\d\\d):(\\d\\d):(\\d\\d)(Z|[-+]\\d\\d:\\d\\d))?");

    private FlatToml() {}

    /** A table that lines may still add to. */
    private static final class Table {
        final Map<String, Object> values = new LinkedHashMap<>();
        final Map<String, Table> open = new HashMap<>();
        final Map<String, List<Object>> lists = new HashMap<>();

        /** The table that a header's name leads to, or null if the name is taken. */
        @Nullable
        Table enter(String name, boolean isLast, boolean isItem) {
            if (!isLast && open.containsKey(name)) {
                return open.get(name);
            }
            boolean isListed = isLast && isItem;
            if (values.containsKey(name) && !(isListed && lists.containsKey(name))) {
                return null;
            }
            Table inner = new Table();
            Object view = Collections.unmodifiableMap(inner.values);
            if (isListed) {
                List<Object> items = lists.computeIfAbsent(name, key -> new ArrayList<>());
                items.add(view);
                view = Collections.unmodifiableList(items);
            }
            values.put(name, view);
            open.put(name, inner);
            return inner;
        }
    }

    static Optional<Object> read(String text) {
        Table top = new Table();
        Table table = top;
        for (String indented : text.split("\n", -1)) {
            int start = 0;
            while (indented.startsWith(" ", start) || indented.startsWith("\t", start)) {
                start++;
            }
            String line = indented.substring(start);
            Matcher key = KEY.matcher(line);
            if (key.lookingAt()) {
                Object value = value(line.substring(key.end()));
                table = value != null && table.values.put(key.group(1), value) == null ? table : null;
            } else if (!IDLE.matcher(line).matches()) {
                table = enter(top, HEADER.matcher(line));
            }
            if (table == null) {
                return Optional.empty();
            }
        }
        return Optional.of(Collections.unmodifiableMap(top.values));
    }

    private static @Nullable Table enter(Table top, Matcher header) {
        if (!header.matches() || header.group(1).length() != header.group(3).length()) {
            return null;
        }
        String[] names = header.group(2).split("\\.", -1);
        Table table = top;
        for (int i = 0; i < names.length && table != null; i++) {
            table = table.enter(names[i], i == names.length - 1, header.group(1).length() == 2);
        }
        return table;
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
