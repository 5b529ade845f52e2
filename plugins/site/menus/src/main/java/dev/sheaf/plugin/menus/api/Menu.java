package dev.sheaf.plugin.menus.api;

import dev.sheaf.api.function.Sliceable;
import dev.sheaf.api.model.Page;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One level of a menu; an immutable list. */
@API(status = API.Status.STABLE, since = "0.1")
public final class Menu extends AbstractList<MenuEntry> implements RandomAccess, Sliceable {
    public static final Menu EMPTY = of(List.of());

    private static final Comparator<MenuEntry> BY_NAME =
            Comparator.comparing(MenuEntry::name, String.CASE_INSENSITIVE_ORDER).thenComparing(MenuEntry::name);

    private final List<MenuEntry> entries;
    private volatile @Nullable Destinations destinations;

    private Menu(List<MenuEntry> entries) {
        this.entries = entries;
    }

    /** These entries in the order given. */
    public static Menu of(List<MenuEntry> entries) {
        return new Menu(List.copyOf(entries));
    }

    @Override
    public MenuEntry get(int index) {
        return entries.get(index);
    }

    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public Menu withItems(List<?> items) {
        return new Menu(items.stream().map(MenuEntry.class::cast).toList());
    }

    /** The order in which a site's menus come: by weight with 0 last, then by name, then by identifier. */
    public Menu byWeight() {
        return sorted(
                Comparator.comparingLong((MenuEntry entry) -> entry.weight() == 0 ? Long.MAX_VALUE : entry.weight())
                        .thenComparing(BY_NAME)
                        .thenComparing(MenuEntry::identifier));
    }

    public Menu byName() {
        return sorted(BY_NAME);
    }

    public Menu reverse() {
        List<MenuEntry> copy = new ArrayList<>(entries);
        Collections.reverse(copy);
        return new Menu(copy);
    }

    /** The first entries, at most {@code count} of them. */
    public Menu limit(int count) {
        return count >= size() ? this : new Menu(entries.subList(0, Math.max(count, 0)));
    }

    /**
     * The entries of all levels that lead somewhere, each before those below it. One without a name gets its URL.
     *
     * @param resolve gives the link for a URL that does not begin with a slash
     * @param warn is told of each entry that has neither a URL nor entries below it
     */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public List<MenuLink> links(UnaryOperator<String> resolve, Consumer<String> warn) {
        List<MenuLink> links = new ArrayList<>();
        for (MenuEntry entry : entries) {
            if (!entry.url().isEmpty()) {
                String url = entry.url().startsWith("/") ? entry.url() : resolve.apply(entry.url());
                links.add(new MenuLink(entry.name().isEmpty() ? url : entry.name(), url));
            } else if (entry.children().isEmpty()) {
                warn.accept("menus." + entry.menu() + ": no page is at \"" + entry.pageRef()
                        + "\"; give the entry a url, or the pageRef of a page");
            }
            links.addAll(entry.children().links(resolve, warn));
        }
        return links;
    }

    /** Whether an entry, at any depth, leads to this page or to a section that holds it. Only the first call walks the menu. */
    boolean leadsTo(Page page) {
        Destinations known = destinations;
        if (known == null) {
            known = new Destinations(entries);
            destinations = known;
        }
        return known.reach(page);
    }

    private Menu sorted(Comparator<MenuEntry> order) {
        return new Menu(entries.stream().sorted(order).toList());
    }
}
