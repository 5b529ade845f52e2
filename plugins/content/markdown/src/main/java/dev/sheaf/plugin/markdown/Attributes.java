package dev.sheaf.plugin.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and writes attribute lists such as {@code {.wide #top rows=2}}. Names are in lower case. */
final class Attributes {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,18}(\\.\\d+)?");
    private static final int DEEPEST_LIST = 8;

    private final String text;
    private int at;

    private Attributes(String text, int at) {
        this.text = text;
        this.at = at;
    }

    /** The list that opens at an index and reaches to the text's end, without event handlers; null if there is none. */
    static @Nullable Map<String, Object> parse(String text, int brace) {
        return new Attributes(text, brace + 1).list();
    }

    /**
     * Adds a {@code name=value} that stands outside braces, where a value without quotes reaches to the next blank or comma.
     *
     * @return the index after it, or -1 if its quotes or brackets are not closed
     */
    static int readBare(String text, int name, int equals, Map<String, Object> found) {
        Attributes reader = new Attributes(text, equals + 1);
        Object value = "\"'[".indexOf(Chars.at(text, reader.at)) >= 0 ? reader.value(0) : reader.bareValue();
        String key = text.substring(name, equals).toLowerCase(Locale.ROOT);
        if (value != null && !key.startsWith("on")) {
            found.put(key, value);
        }
        return value == null ? -1 : reader.at;
    }

    static void write(Map<String, Object> attributes, StringBuilder out) {
        attributes.forEach((name, value) -> {
            out.append(' ').append(name).append("=\"");
            Escapes.html(text(value), out);
            out.append('"');
        });
    }

    static String text(Object value) {
        return value instanceof List<?> list
                ? list.stream().map(String::valueOf).collect(Collectors.joining(" "))
                : value.toString();
    }

    private @Nullable Map<String, Object> list() {
        Map<String, Object> found = new LinkedHashMap<>();
        StringJoiner classes = new StringJoiner(" ");
        for (char c = next(); c != '}'; c = next()) {
            String name;
            Object value;
            if (c == '.' || c == '#') {
                at++;
                name = c == '.' ? "class" : "id";
                value = word();
            } else {
                int end = Chars.skipWord(text, at, "_:.-");
                int equals = Chars.skipBlanks(text, end);
                if (end == at || Chars.at(text, equals) != '=') {
                    return null;
                }
                name = text.substring(at, end).toLowerCase(Locale.ROOT);
                at = Chars.skipBlanks(text, equals + 1);
                value = value(0);
            }
            if (value == null) {
                return null;
            }
            if (name.equals("class")) {
                classes.add(value.toString());
            }
            if (!name.startsWith("on")) {
                found.put(name, value);
            }
        }
        found.replace("class", classes.toString());
        return Chars.skipBlanks(text, at + 1) == text.length() ? found : null;
    }

    /** Skips separators. */
    private char next() {
        while (Chars.isBlank(Chars.at(text, at)) || Chars.at(text, at) == ',') {
            at++;
        }
        return Chars.at(text, at);
    }

    private @Nullable String word() {
        int from = at;
        while (Chars.isWord(Chars.at(text, at), "_:.-+/%") || Chars.at(text, at) > 127) {
            at++;
        }
        return at > from ? text.substring(from, at) : null;
    }

    private @Nullable Object value(int depth) {
        char c = Chars.at(text, at);
        if (c == '"' || c == '\'') {
            return quoted(c);
        }
        if (c == '[' && depth < DEEPEST_LIST) {
            at++;
            List<Object> items = new ArrayList<>();
            while (next() != ']') {
                Object item = value(depth + 1);
                if (item == null) {
                    return null;
                }
                items.add(item);
            }
            at++;
            return items;
        }
        String word = word();
        return word == null ? null : typed(word);
    }

    /** A comma before a digit belongs to a list of lines, as in {@code 1,4-6}. */
    private Object bareValue() {
        int from = at;
        while (at < text.length()
                && !Chars.isBlank(text.charAt(at))
                && (text.charAt(at) != ',' || Character.isDigit(Chars.at(text, at + 1)))) {
            at++;
        }
        return typed(text.substring(from, at));
    }

    private static Object typed(String word) {
        if (NUMBER.matcher(word).matches()) {
            return word.contains(".") ? (Object) Double.valueOf(word) : (Object) Long.valueOf(word);
        }
        return word.equals("true") || word.equals("false") ? Boolean.valueOf(word) : word;
    }

    private @Nullable String quoted(char quote) {
        StringBuilder value = new StringBuilder();
        at++;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == quote) {
                return value.toString();
            }
            boolean escape = c == '\\' && (Chars.at(text, at) == quote || Chars.at(text, at) == '\\');
            value.append(escape ? text.charAt(at++) : c);
        }
        return null;
    }
}
