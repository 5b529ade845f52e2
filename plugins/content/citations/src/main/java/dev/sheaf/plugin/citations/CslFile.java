package dev.sheaf.plugin.citations;

import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.citations.csl.RichText;
import dev.sheaf.plugin.citations.csl.Work;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes the works from parsed CSL JSON or YAML. */
final class CslFile {
    private CslFile() {}

    static List<Work> read(@Nullable Object data, SourceText text, Problems problems) {
        if (!((data instanceof Map<?, ?> table ? table.get("references") : data) instanceof List<?> items)) {
            throw new SiteException(text.locate(0), "this file is no list of works", "export it as CSL JSON");
        }
        List<Work> works = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Map<String, Object> variables = items.get(i) instanceof Map<?, ?> item ? table(item) : Map.of();
            Object id = variables.getOrDefault("citation-key", variables.get("id"));
            if (id == null) {
                problems.error(
                        text.locate(0),
                        "work " + (i + 1) + " of this file has no id",
                        "give it the key by which it is cited");
                continue;
            }
            try {
                works.add(new Work(Normalizer.normalize(id.toString(), Normalizer.Form.NFC), variables));
            } catch (IllegalArgumentException | ClassCastException e) {
                problems.error(
                        text.locate(text.text().indexOf(id.toString())),
                        "\"" + id + "\" is not valid CSL: " + e.getMessage(),
                        "a name is {family, given} in a list, and a date is {date-parts: [[2020, 5]]}");
            }
        }
        return works;
    }

    private static Map<String, Object> table(Map<?, ?> table) {
        Map<String, Object> copy = new HashMap<>();
        table.forEach((key, value) -> {
            if (value != null) {
                copy.put(String.valueOf(key), rich(value));
            }
        });
        return copy;
    }

    private static Object rich(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().filter(Objects::nonNull).map(CslFile::rich).toList();
        }
        return value instanceof Map<?, ?> table
                ? table(table)
                : value instanceof String text ? RichText.ofTags(text) : value;
    }
}
