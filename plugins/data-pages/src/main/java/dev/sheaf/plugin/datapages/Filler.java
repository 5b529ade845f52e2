package dev.sheaf.plugin.datapages;

import dev.sheaf.api.data.Values;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts a record's fields in the place of {@code {field}} in a rule's values. What a record says is never filled in again. */
record Filler(DataRecord record, Translator translator) {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_. -]*";
    private static final Pattern FIELD = Pattern.compile("\\{\\{(" + NAME + ")}}|\\{(" + NAME + ")(\\?)?}");

    /** A value that is just one field keeps that field's type. */
    @Nullable
    Object value(@Nullable Object pattern) {
        if (pattern instanceof List<?> list) {
            return list.stream().map(this::value).filter(Objects::nonNull).toList();
        }
        if (pattern instanceof Map<?, ?> table) {
            Map<String, Object> filled = new LinkedHashMap<>();
            table.forEach((key, item) ->
                    Optional.ofNullable(value(item)).ifPresent(found -> filled.put(String.valueOf(key), found)));
            return filled;
        }
        if (!(pattern instanceof String text)) {
            return pattern;
        }
        Matcher whole = FIELD.matcher(text);
        return whole.matches() && whole.group(2) != null ? field(whole) : text(text);
    }

    String text(String pattern) {
        return FIELD.matcher(pattern)
                .replaceAll(match ->
                        Matcher.quoteReplacement(match.group(1) != null ? "{" + match.group(1) + "}" : printed(match)));
    }

    /** The place of the field that a pattern consists of, else that of the record. */
    Location locate(@Nullable Object pattern) {
        Matcher whole = FIELD.matcher(String.valueOf(pattern));
        return whole.matches() && whole.group(2) != null ? record.locate(whole.group(2)) : record.location();
    }

    private String printed(MatchResult match) {
        return Values.asList(field(match)).stream()
                .map(item -> Values.asText(item)
                        .orElseThrow(() -> new SiteException(
                                record.locate(match.group(2)),
                                "the field \"" + match.group(2) + "\" holds " + Values.describe(item)
                                        + ", which cannot be put in text",
                                "name one of its keys, as in {" + match.group(2) + ".name}")))
                .collect(Collectors.joining(", "));
    }

    private @Nullable Object field(MatchResult match) {
        String name = match.group(2);
        Object value = record.find(name, translator);
        if (value == null && match.group(3) == null) {
            throw new SiteException(
                    record.location(),
                    "the field \"" + name + "\" is missing",
                    Objects.requireNonNullElse(
                            Hints.didYouMean(name, DataRecord.keys(record.fields())),
                            "add it, or write {" + name + "?} in the rule if it is optional"));
        }
        return value;
    }
}
