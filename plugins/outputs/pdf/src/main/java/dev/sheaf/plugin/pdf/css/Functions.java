package dev.sheaf.plugin.pdf.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds calls such as {@code var(--ink, red)} in a CSS value. */
public final class Functions {
    private Functions() {}

    /**
     * Replaces each outermost call. Empty if one has no result.
     *
     * @param opening matches a name and its bracket; its first group is the name
     * @param result is given the name in lower case, and the arguments between the commas
     */
    public static Optional<String> replace(
            String value, Pattern opening, BiFunction<String, List<String>, Optional<String>> result) {
        StringBuilder out = new StringBuilder();
        Matcher call = opening.matcher(value);
        int at = 0;
        while (call.find(at)) {
            out.append(value, at, call.start());
            List<String> arguments = new ArrayList<>();
            at = call.end();
            for (int depth = 1, start = at; depth > 0; at++) {
                if (at == value.length()) {
                    return Optional.empty();
                }
                char c = value.charAt(at);
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
                if (depth == 0 || depth == 1 && c == ',') {
                    arguments.add(value.substring(start, at).strip());
                    start = at + 1;
                }
            }
            Optional<String> text = result.apply(call.group(1).toLowerCase(Locale.ROOT), arguments);
            if (text.isEmpty()) {
                return text;
            }
            out.append(text.get());
        }
        return Optional.of(out.append(value, at, value.length()).toString());
    }
}
