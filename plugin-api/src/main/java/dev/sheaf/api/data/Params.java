package dev.sheaf.api.data;

import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.problem.Warnings;
import dev.sheaf.api.text.SourceText;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table whose keys ignore letter case. Keys are kept in lower case and in order, and a table inside it is a
 * {@code Params} too. Tables inside lists stay as they were written.
 *
 * <p>The typed getters take dotted keys ({@code "author.name"}), convert what they sensibly can, and otherwise throw a
 * {@link SiteException} at the place where the key is set.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class Params extends AbstractMap<String, @Nullable Object> {
    public static final Params EMPTY = of(Map.of());

    /** Up to here, running through the keys beats a search. */
    private static final int FEW = 16;

    private final String[] keys;
    private final @Nullable Object[] values;
    private final Function<String, Location> locator;

    /** Has the {@link #bit} of each key, which rules out most absent keys without a look at the others. */
    private final long present;

    private final @Nullable Watcher watcher;

    /** Learns what is read of a table. */
    @API(status = API.Status.INTERNAL, since = "0.2")
    public interface Watcher {
        void readKey(String key);

        void readAll();

        void readPlace(String key);
    }

    private Params(String[] keys, @Nullable Object[] values, Function<String, Location> locator, long present) {
        this(keys, values, locator, present, null);
    }

    private Params(
            String[] keys,
            @Nullable Object[] values,
            Function<String, Location> locator,
            long present,
            @Nullable Watcher watcher) {
        this.watcher = watcher;
        this.keys = keys;
        this.values = values;
        this.locator = locator;
        this.present = present;
    }

    public static Params of(Map<?, ?> table) {
        if (table instanceof Params params) {
            return params;
        }
        Map<?, ?> source = table;
        if (table.size() > FEW) {
            // In order, each key goes to the end.
            SortedMap<String, @Nullable Object> sorted = new TreeMap<>();
            table.forEach((key, value) -> sorted.put(lower(key), value));
            source = sorted;
        }
        Object[] entries = source.entrySet().toArray();
        String[] keys = new String[entries.length];
        @Nullable Object[] values = new Object[entries.length];
        int size = 0;
        long present = 0;
        for (Object item : entries) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) item;
            String key = lower(entry.getKey());
            int at = Arrays.binarySearch(keys, 0, size, key);
            if (at < 0) {
                at = -at - 1;
                System.arraycopy(keys, at, keys, at + 1, size - at);
                System.arraycopy(values, at, values, at + 1, size - at);
                size++;
            }
            keys[at] = key;
            values[at] = stored(entry.getValue());
            present |= bit(key);
        }
        return size == keys.length
                ? new Params(keys, values, key -> Location.NOWHERE, present)
                : new Params(Arrays.copyOf(keys, size), Arrays.copyOf(values, size), key -> Location.NOWHERE, present);
    }

    /** The table that was parsed from a text, whose keys know their places. Two that differ only in case are a warning. */
    public static Params of(Map<?, ?> table, SourceText text) {
        Params params = of(table).locatedBy(key -> text.locateKey(key)
                .orElseGet(() -> Location.of(text.locate(0).file())));
        if (params.size() < table.size()) {
            Map<String, Object> seen = new HashMap<>();
            for (Object key : table.keySet()) {
                Object twin = seen.put(lower(key), key);
                if (twin != null) {
                    Warnings.warn(
                            params.locate(lower(key)),
                            "\"" + twin + "\" and \"" + key + "\" are one key, and the value of \"" + key + "\" wins",
                            "remove one of them");
                }
            }
        }
        return params;
    }

    private static @Nullable Object stored(@Nullable Object value) {
        return value instanceof Map<?, ?> table ? of(table) : value;
    }

    /** The position of a key, or a negative number. */
    private int indexOf(@Nullable Object key) {
        String name = String.valueOf(key);
        if (watcher != null) {
            watcher.readKey(name);
        }
        // A dotted capital I is the one letter that is longer in lower case.
        if ((present & bit(name)) == 0 && name.indexOf('\u0130') < 0) {
            return -1;
        }
        if (keys.length <= FEW) {
            for (int i = 0; i < keys.length; i++) {
                if (keys[i].equals(name)) {
                    return i;
                }
            }
        }
        return Arrays.binarySearch(keys, lower(name));
    }

    /** One of 64 bits, chosen by a key's length and first letter whatever its case. */
    private static long bit(String key) {
        char first = key.isEmpty() ? ' ' : key.charAt(0);
        return 1L << key.length() * 11 + (first < 128 ? first | ' ' : Character.toLowerCase(first) | ' ');
    }

    private static String lower(@Nullable Object key) {
        return String.valueOf(key).toLowerCase(Locale.ROOT);
    }

    /** The same table, knowing where each dotted key is set. */
    public Params locatedBy(Function<String, Location> places) {
        return new Params(keys, values, places, present, watcher);
    }

    /** The same table, telling of each read. */
    @API(status = API.Status.INTERNAL, since = "0.2")
    public Params watchedBy(Watcher reads) {
        return new Params(keys, values, locator, present, reads);
    }

    private void readAll() {
        if (watcher != null) {
            watcher.readAll();
        }
    }

    /** Where a dotted key is set, as far as that is known. */
    public Location locate(String key) {
        if (watcher != null) {
            watcher.readPlace(key);
        }
        return locator.apply(key);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        int at = indexOf(key);
        return at < 0 ? null : values[at];
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return indexOf(key) >= 0;
    }

    @Override
    public int size() {
        readAll();
        return keys.length;
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        readAll();
        return new AbstractSet<>() {
            @Override
            public int size() {
                return keys.length;
            }

            @Override
            public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
                return new Iterator<>() {
                    private int next;

                    @Override
                    public boolean hasNext() {
                        return next < keys.length;
                    }

                    @Override
                    public Map.Entry<String, @Nullable Object> next() {
                        if (!hasNext()) {
                            throw new NoSuchElementException();
                        }
                        return new SimpleImmutableEntry<String, @Nullable Object>(keys[next], values[next++]);
                    }
                };
            }
        };
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super @Nullable Object> action) {
        readAll();
        for (int i = 0; i < keys.length; i++) {
            action.accept(keys[i], values[i]);
        }
    }

    /** The value at a dotted key, or null. */
    public @Nullable Object find(String key) {
        Object value = get(key);
        int dot = value == null ? key.indexOf('.') : -1;
        if (dot < 0) {
            return value;
        }
        return get(key.substring(0, dot)) instanceof Params inner ? inner.find(key.substring(dot + 1)) : null;
    }

    /** Whether a dotted key has a value other than null. */
    public boolean has(String key) {
        return find(key) != null;
    }

    public String string(String key, String fallback) {
        Object value = find(key);
        return value instanceof String text ? text : convert(key, value, fallback, Values::asText, "text");
    }

    public boolean bool(String key, boolean fallback) {
        return convert(key, find(key), fallback, SheetValues::asBoolean, "true or false");
    }

    public int integer(String key, int fallback) {
        return convert(key, find(key), fallback, SheetValues::asInteger, "a whole number");
    }

    public double number(String key, double fallback) {
        return convert(key, find(key), fallback, SheetValues::asNumber, "a number");
    }

    /** One of some words in lower case, which may be written in any. The first is the default, and any other word is a fault. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public String choice(String key, String... words) {
        String word = string(key, words[0]).toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw new SiteException(
                    locate(key), key + " cannot be \"" + word + "\"", Hints.choices(word, List.of(words)));
        }
        return word;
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

    private <T> T convert(
            String key, @Nullable Object value, T fallback, Function<Object, Optional<T>> conversion, String wanted) {
        return value == null ? fallback : conversion.apply(value).orElseThrow(() -> wrong(key, wanted, value));
    }

    private SiteException wrong(String key, String wanted, Object value) {
        return new SiteException(
                locate(key),
                key + " must be " + wanted + ", not " + Values.describe(value),
                wanted.endsWith("number") && SheetValues.isAmbiguous(value)
                        ? "its comma could stand between thousands or before decimals: remove it, or write a point"
                        : "correct the value, or remove the key");
    }

    /** A copy with a dotted key set. */
    public Params with(String key, @Nullable Object value) {
        int dot = key.indexOf('.');
        if (dot < 0) {
            return set(lower(key), stored(value));
        }
        String head = lower(key.substring(0, dot));
        return set(head, (get(head) instanceof Params inner ? inner : EMPTY).with(key.substring(dot + 1), value));
    }

    private Params set(String key, @Nullable Object value) {
        readAll();
        int found = Arrays.binarySearch(keys, key);
        int at = found < 0 ? -found - 1 : found;
        String[] newKeys = found < 0 ? withGap(keys, new String[keys.length + 1], at) : keys;
        @Nullable Object[] newValues = found < 0 ? withGap(values, new Object[keys.length + 1], at) : values.clone();
        if (found < 0) {
            newKeys[at] = key;
        }
        newValues[at] = value;
        return new Params(newKeys, newValues, locator, present | bit(key));
    }

    private static <T extends @Nullable Object> T[] withGap(T[] items, T[] wider, int at) {
        System.arraycopy(items, 0, wider, 0, at);
        System.arraycopy(items, at, wider, at + 1, items.length - at);
        return wider;
    }

    /** A copy without a top-level key. */
    public Params without(String key) {
        if (!containsKey(key)) {
            return this;
        }
        Map<String, @Nullable Object> copy = new HashMap<>(this);
        copy.remove(lower(key));
        return of(copy).locatedBy(locator);
    }

    /** A copy in which {@code defaults} fill the keys that this lacks, in inner tables too. */
    public Params over(Params defaults) {
        if (defaults.isEmpty()) {
            return this;
        }
        Map<String, @Nullable Object> merged = new HashMap<>(defaults);
        forEach((key, value) -> merged.put(
                key, value instanceof Params own && merged.get(key) instanceof Params other ? own.over(other) : value));
        return of(merged).locatedBy(key -> has(key) || !defaults.has(key) ? locate(key) : defaults.locate(key));
    }
}
