package dev.sheaf.core.assemble;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.problem.Problems;
import java.util.List;
import java.util.Map;

/** Hugo reads a list or a table as empty where front matter wants text, so published sites have such values. */
final class TextFields {
    private static final List<String> KEYS = List.of("type", "layout", "slug", "linkTitle", "description", "summary");

    private TextFields() {}

    /** The front matter without those values, each of which draws a warning. */
    static Params checked(Params frontMatter, Problems problems) {
        Params kept = frontMatter;
        for (String key : KEYS) {
            Object value = frontMatter.get(key);
            if (value instanceof List<?> || value instanceof Map<?, ?>) {
                problems.warn(
                        frontMatter.locate(key),
                        key + " is ignored, since it is " + Values.describe(value) + " and not text",
                        "give one value, or move it under params");
                kept = kept.without(key);
            }
        }
        return kept;
    }
}
