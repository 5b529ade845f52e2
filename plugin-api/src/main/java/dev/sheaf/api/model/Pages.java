package dev.sheaf.api.model;

import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Trace;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An immutable list of pages that remembers what was derived from it, so that a sort on every page is paid for once. */
@API(status = API.Status.STABLE, since = "0.1")
public final class Pages extends AbstractList<Page> implements RandomAccess {
    private static final Pages NONE = new Pages(List.of());

    private final List<Page> items;
    private final Map<Object, Supplier<?>> derived = new ConcurrentHashMap<>(0);

    private final @Nullable Watcher watcher;

    /** Learns what is read of a list. */
    @API(status = API.Status.INTERNAL, since = "0.2")
    public interface Watcher {
        void readSize();

        void readPages();
    }

    private Pages(List<Page> items) {
        this(items, null);
    }

    private Pages(List<Page> items, @Nullable Watcher watcher) {
        this.items = items;
        this.watcher = watcher;
    }

    /** The same list, telling of each read. Merely having it is no read. */
    @API(status = API.Status.INTERNAL, since = "0.2")
    public Pages watchedBy(Watcher reads) {
        return new Pages(items, reads);
    }

    private List<Page> items() {
        if (watcher != null) {
            watcher.readPages();
        }
        return items;
    }

    /** These pages in the order given. */
    public static Pages of(Collection<? extends Page> pages) {
        return pages instanceof Pages same ? same : pages.isEmpty() ? NONE : new Pages(List.copyOf(pages));
    }

    /** A page's parent, the parent of that, and so on up to the home page. Each is read only when it is reached. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public static Stream<Page> above(Page page) {
        return Stream.iterate(page.parent(), Optional::isPresent, above -> above.flatMap(Page::parent))
                .map(Optional::orElseThrow);
    }

    /** These pages in the {@link #compare default order}. */
    public static Pages sorted(Collection<? extends Page> pages) {
        record Dated(Page page, int weight, long second) {}
        Dated[] dated = new Dated[pages.size()];
        int count = 0;
        for (Page page : pages) {
            dated[count++] = new Dated(page, page.weight(), page.date().toEpochSecond());
        }
        Arrays.sort(
                dated,
                (a, b) -> a.weight == b.weight && a.second != b.second
                        ? Long.compare(b.second, a.second)
                        : compare(a.page, b.page));
        Page[] sorted = new Page[count];
        for (int i = 0; i < count; i++) {
            sorted[i] = dated[i].page;
        }
        return of(List.of(sorted));
    }

    /** The default order: by weight with 0 last, then newest first, then by link title, then by file or path. */
    public static int compare(Page a, Page b) {
        if (a.weight() != b.weight()) {
            return a.weight() == 0 ? 1 : b.weight() == 0 ? -1 : Integer.compare(a.weight(), b.weight());
        }
        int order = Long.compare(b.date().toEpochSecond(), a.date().toEpochSecond());
        if (order == 0) {
            order = a.site().collation().compare(a.linkTitle(), b.linkTitle());
        }
        return order != 0 ? order : place(a).compareToIgnoreCase(place(b));
    }

    /** By the weight of the language with 0 last, then newest first, then by link title, then by file. */
    public static int compareByLanguage(Page a, Page b) {
        int order = Long.compare(languageWeight(a), languageWeight(b));
        order = order != 0
                ? order
                : Long.compare(b.date().toEpochSecond(), a.date().toEpochSecond());
        order = order != 0 ? order : a.linkTitle().compareToIgnoreCase(b.linkTitle());
        return order != 0
                ? order
                : a.location().file().compareToIgnoreCase(b.location().file());
    }

    private static long languageWeight(Page page) {
        int weight = page.site().settings().integer("weight", 0);
        return weight == 0 ? Long.MAX_VALUE : weight;
    }

    /** The path of its own file, or else of the one that it would have. */
    private static String place(Page page) {
        return page.file()
                .map(file -> UrlPaths.logical(file.path()))
                .filter(file -> file.startsWith(page.path()))
                .orElseGet(() -> page.path() + (page.kind().isBranch() ? "/_index.md" : "/index.md"));
    }

    @Override
    public Page get(int index) {
        return items().get(index);
    }

    @Override
    public Iterator<Page> iterator() {
        return items().iterator();
    }

    @Override
    public Object[] toArray() {
        return items().toArray();
    }

    @Override
    public int size() {
        if (watcher != null) {
            watcher.readSize();
        }
        return items.size();
    }

    public Pages filter(Predicate<Page> test) {
        List<Page> passed = new ArrayList<>();
        for (Page page : items()) {
            if (test.test(page)) {
                passed.add(page);
            }
        }
        return of(passed);
    }

    /** The first pages, at most {@code count} of them. */
    public Pages limit(int count) {
        return count >= items().size() ? this : of(items.subList(0, count));
    }

    /** Newest first. */
    public Pages newestFirst() {
        Comparator<Page> byDate = Comparator.comparing(page -> page.date().toInstant());
        return derive(
                "newestFirst",
                Pages.class,
                pages -> of(pages.stream().sorted(byDate.reversed()).toList()));
    }

    /** The page's position, or -1, in constant time after the first call. */
    @Override
    public int indexOf(@Nullable Object page) {
        return derive(Positions.class, Positions.class, Positions::of).index().getOrDefault(page, -1);
    }

    @Override
    public boolean contains(@Nullable Object page) {
        return indexOf(page) >= 0;
    }

    /**
     * What {@code computation} makes of this list, kept under a key. It must depend on nothing but the list and the key:
     * two threads may both run it.
     */
    public <T> T derive(Object key, Class<T> type, Function<Pages, T> computation) {
        if (items().isEmpty()) {
            return computation.apply(this);
        }
        Supplier<?> known = derived.get(key);
        if (known == null) {
            Supplier<T> made = Trace.remember(() -> computation.apply(this));
            known = Objects.requireNonNullElse(derived.putIfAbsent(key, made), made);
        }
        return type.cast(known.get());
    }

    private record Positions(Map<Page, Integer> index) {
        static Positions of(Pages pages) {
            Map<Page, Integer> index = new IdentityHashMap<>(pages.size());
            pages.forEach(page -> index.putIfAbsent(page, index.size()));
            return new Positions(index);
        }
    }
}
