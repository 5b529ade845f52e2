package dev.sheaf.plugin.dataformats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the YAML that most front matter is: one bare key to a line, with a simple value or a list of them in brackets. The library
 * takes several times as long, which shows in a site of thousands of pages. Anything else is left to it, faults too.
 */
final class FlatYaml {
    private static final int LONGEST_KEY = 100;

    private FlatYaml() {}

    static Optional<Object> read(String text) {
        Map<String, Object> table = new LinkedHashMap<>();
        for (int line = 0; line < text.length(); line = Fences.nextLine(text, line)) {
            int end = text.indexOf('\n', line) < 0 ? text.length() : text.indexOf('\n', line);
            int colon = line;
            while (colon < end && (isLetterOrDigit(text.charAt(colon)) || text.charAt(colon) == '_')) {
                colon++;
            }
            Object value = colon > line && colon - line < LONGEST_KEY && text.startsWith(": ", colon)
                    ? value(text.substring(colon + 2, end))
                    : null;
            if (end > line && (value == null || table.put(text.substring(line, colon), value) != null)) {
                return Optional.empty();
            }
        }
        return table.isEmpty() ? Optional.empty() : Optional.of(Collections.unmodifiableMap(table));
    }

    private static @Nullable Object value(String text) {
        return text.startsWith("[") ? FlatToml.list(text, FlatYaml::scalar) : scalar(text);
    }

    private static @Nullable Object scalar(String text) {
        if (text.isEmpty() || !isLetterOrDigit(text.charAt(0))) {
            return FlatToml.quoted(text);
        }
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean goesOn = i + 1 < text.length();
            if (!isLetterOrDigit(c)
                    && "-+./_'()!?".indexOf(c) < 0
                    && !(c == ' ' && goesOn)
                    && !(c == ':' && goesOn && isLetterOrDigit(text.charAt(i + 1)))) {
                return null;
            }
        }
        return YamlScalars.resolve(text);
    }

    private static boolean isLetterOrDigit(char c) {
        return c < 128 && Character.isLetterOrDigit(c);
    }
}
