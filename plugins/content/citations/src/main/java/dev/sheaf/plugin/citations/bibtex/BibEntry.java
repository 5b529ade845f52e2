package dev.sheaf.plugin.citations.bibtex;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Warnings;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a file.
 *
 * @param type in lower case
 * @param fields by name in lower case, as LaTeX
 */
public record BibEntry(String key, String type, Map<String, String> fields, Location at) {
    /** A field as it is written; empty if there is none. */
    String raw(String... names) {
        return Arrays.stream(names)
                .map(name -> fields.getOrDefault(name, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The first of these fields that it has, as text. */
    String text(String... names) {
        return Latex.toText(raw(names));
    }

    /** The same with the fields that it inherits through {@code crossref} and {@code xdata}. */
    public BibEntry inheriting(Function<String, @Nullable BibEntry> others) {
        Map<String, String> all = new HashMap<>(fields);
        for (String name : (raw("crossref") + "," + raw("xdata")).split(",", -1)) {
            BibEntry parent =
                    name.isBlank() ? null : others.apply(Normalizer.normalize(name.strip(), Normalizer.Form.NFC));
            if (parent != null) {
                parent.fields.forEach((field, value) -> all.putIfAbsent(parent.handedDown(field), value));
            } else if (!name.isBlank()) {
                Warnings.warn(
                        at,
                        "\"" + key + "\" takes fields from \"" + name.strip() + "\", which this file lacks",
                        "add that entry");
            }
        }
        return new BibEntry(key, type, all, at);
    }

    private String handedDown(String field) {
        if (type.equals("xdata") || !field.matches("(sub|short)?title|doi")) {
            return field;
        }
        return (type.equals("periodical") ? "journal" : type.startsWith("mv") ? "main" : "book") + field;
    }
}
