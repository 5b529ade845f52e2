package dev.sheaf.api.data;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table whose keys ignore letter case. Keys are kept in lower case and in order, and a table inside it is a
 * {@code Params} too. Tables inside lists stay as they were written.
 *
 * <p>The typed getters take dotted keys ({@code "author.name"}), convert what they sensibly can, and otherwise throw a
 * {@link SiteException} at the place where the key is set.
 */
public final class Params extends AbstractMap<String, @Nullable Object> {
    public static final Params EMPTY = of(Map.of());

    private final Map<String, @Nullable Object> values;
    private final Function<String, Location> locator;

    private Params(Map<String, @Nullable Object> values, Function<String, Location> locator) {
        this.values = values instanceof TreeMap ? new LinkedHashMap<>(values) : values;
        this.locator = locator;
    }

    public static Params of(Map<?, ?> table) {
        if (table instanceof Params params) {
            return params;
        }
        Map<String, @Nullable Object> values = new TreeMap<>();
        table.forEach((key, value) -> values.put(lower(key), value instanceof Map<?, ?> inner ? of(inner) : value));
        return new Params(values, key -> Location.NOWHERE);
    }

    private static String lower(@Nullable Object key) {
        return String.valueOf(key).toLowerCase(Locale.ROOT);
    }

    /** The same table, knowing where each dotted key is set. */
    public Params locatedBy(Function<String, Location> places) {
        return new Params(values, places);
    }

    /** Where a dotted key is set, as far as that is known. */
    public Location locate(String key) {
        return locator.apply(key);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return values.get(lower(key));
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return values.containsKey(lower(key));
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return Collections.unmodifiableMap(values).entrySet();
    }

    /** The value at a dotted key, or null. */
    public @Nullable Object find(String key) {
        Object value = get(key);
        int dot = key.indexOf('.');
        if (value != null || dot < 0) {
            return value;
        }
        return get(key.substring(0, dot)) instanceof Params inner ? inner.find(key.substring(dot + 1)) : null;
    }

    /** Whether a dotted key has a value other than null. */
    public boolean has(String key) {
        return find(key) != null;
    }

    public String string(String key, String fallback) {
        return convert(key, fallback, Values::asText, "text");
    }

    public boolean bool(String key, boolean fallback) {
        return convert(key, fallback, Values::asBoolean, "true or false");
    }

    public int integer(String key, int fallback) {
        return convert(key, fallback, Values::asInteger, "a whole number");
    }

    public double number(String key, double fallback) {
        return convert(key, fallback, Values::asNumber, "a number");
    }

    /** A list of text; a single value counts as a list of one, and none as an empty list. */
    public List<String> strings(String key) {
        List<String> strings = new ArrayList<>();
        for (Object item : Values.asList(find(key))) {
            strings.add(Values.asText(item).orElseThrow(() -> wrong(key, "a list of text", item)));
        }
        return strings;
    }

    /** The table at a dotted key; empty if there is none. */
    public Params table(String key) {
        Object value = find(key);
        return value == null ? EMPTY.locatedBy(below(key)) : asTable(key, value, "a table");
    }

    /** A list of tables; a single table counts as a list of one. */
    public List<Params> tables(String key) {
        return Values.asList(find(key)).stream()
                .map(item -> asTable(key, item, "a list of tables"))
                .toList();
    }

    private Params asTable(String key, Object value, String wanted) {
        if (value instanceof Map<?, ?> table) {
            return of(table).locatedBy(below(key));
        }
        throw wrong(key, wanted, value);
    }

    private Function<String, Location> below(String key) {
        return inner -> {
            Location exact = locate(key + "." + inner);
            return exact.isKnown() ? exact : locate(key);
        };
    }

    private <T> T convert(String key, T fallback, Function<Object, Optional<T>> conversion, String wanted) {
        Object value = find(key);
        return value == null ? fallback : conversion.apply(value).orElseThrow(() -> wrong(key, wanted, value));
    }

    private SiteException wrong(String key, String wanted, Object value) {
        return new SiteException(
                locate(key),
                key + " must be " + wanted + ", not " + Values.describe(value),
                "correct the value, or remove the key");
    }

    /** A copy with a dotted key set. */
    public Params with(String key, @Nullable Object value) {
        Map<String, @Nullable Object> copy = new TreeMap<>(values);
        int dot = key.indexOf('.');
        if (dot < 0) {
            copy.put(lower(key), value instanceof Map<?, ?> table ? of(table) : value);
        } else {
            String head = lower(key.substring(0, dot));
            copy.put(
                    head, (copy.get(head) instanceof Params inner ? inner : EMPTY).with(key.substring(dot + 1), value));
        }
        return new Params(copy, locator);
    }

    /** A copy without a top-level key. */
    public Params without(String key) {
        Map<String, @Nullable Object> copy = new TreeMap<>(values);
        copy.remove(lower(key));
        return new Params(copy, locator);
    }

    /** A copy in which {@code defaults} fill the keys that this lacks, in inner tables too. */
    public Params over(Params defaults) {
        if (defaults.isEmpty()) {
            return this;
        }
        Map<String, @Nullable Object> merged = new TreeMap<>(defaults.values);
        values.forEach((key, value) -> merged.put(
                key, value instanceof Params own && merged.get(key) instanceof Params other ? own.over(other) : value));
        return new Params(merged, key -> has(key) || !defaults.has(key) ? locate(key) : defaults.locate(key));
    }
}
