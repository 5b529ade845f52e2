package dev.sheaf.core.model;

import dev.sheaf.api.data.Dates;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageDates;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.text.UrlPaths;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each page its parent and its lists, and list pages without dates those of their newest page. */
final class PageTree {
    final Pages every;
    final Pages listed;
    final Pages regular;
    final PageFinder finder;
    private final NavigableMap<String, SitePage> byPath;
    private final Map<String, Pages> below = new ConcurrentHashMap<>();

    PageTree(NavigableMap<String, SitePage> byPath) {
        this.byPath = byPath;
        Map<SitePage, List<SitePage>> children = new IdentityHashMap<>();
        Map<String, @Nullable SitePage> parents = new HashMap<>();
        for (SitePage page : byPath.values()) {
            SitePage parent = page.path().equals("/")
                    ? null
                    : parents.computeIfAbsent(UrlPaths.parent(page.path()), folder -> parentOf(page.path()));
            page.parent = parent;
            if (parent != null) {
                children.computeIfAbsent(parent, key -> new ArrayList<>()).add(page);
            }
        }
        for (SitePage page : byPath.descendingMap().values()) {
            if (page.kind().isBranch()) {
                inheritDates(page, page.members != null ? page.members : children.getOrDefault(page, List.of()));
            }
        }
        for (SitePage page : byPath.values()) {
            if (page.kind().isBranch()) {
                Pages pages = page.members != null
                        ? Pages.of(page.members)
                        : shownBy(page, children.getOrDefault(page, List.of()));
                page.lists = new SitePage.Lists(pages, ofKind(pages, Kind.PAGE), ofKind(pages, Kind.SECTION));
            }
        }
        every = Pages.of(byPath.values());
        listed = Pages.sorted(byPath.values().stream()
                .filter(page -> page.facts().options().list() == BuildOptions.Listing.ALWAYS)
                .toList());
        regular = ofKind(listed, Kind.PAGE);
        finder = new PageFinder(byPath);
    }

    private @Nullable SitePage parentOf(String path) {
        for (String above = path; above.length() > 1; ) {
            above = UrlPaths.parent(above);
            SitePage page = byPath.get(above.isEmpty() ? "/" : above);
            if (page != null && page.kind().isBranch()) {
                return page;
            }
        }
        return null;
    }

    private Pages shownBy(SitePage page, List<SitePage> children) {
        return page.kind().equals(Kind.TAXONOMY)
                ? locallyListed(descendants(page.path()), Set.of(Kind.TERM))
                : locallyListed(children, Set.of(Kind.PAGE, Kind.SECTION));
    }

    private Collection<SitePage> descendants(String path) {
        return path.equals("/")
                ? byPath.values()
                : byPath.subMap(path + "/", path + (char) ('/' + 1)).values();
    }

    private static Pages locallyListed(Collection<SitePage> pages, Set<Kind> kinds) {
        return Pages.sorted(pages.stream()
                .filter(page ->
                        kinds.contains(page.kind()) && page.facts().options().list() != BuildOptions.Listing.NEVER)
                .toList());
    }

    Pages regularPagesBelow(String path) {
        return below.computeIfAbsent(path, key -> locallyListed(descendants(path), Set.of(Kind.PAGE)));
    }

    private static Pages ofKind(Pages pages, Kind kind) {
        Pages some = pages.filter(page -> page.kind().equals(kind));
        return some.size() == pages.size() ? pages : some;
    }

    private static void inheritDates(SitePage page, List<? extends Page> sources) {
        PageDates own = page.dates;
        if (Dates.isZero(own.date()) && Dates.isZero(own.lastmod()) && Dates.isZero(own.publishDate())) {
            page.dates = new PageDates(
                    newest(sources, PageDates::date),
                    newest(sources, PageDates::lastmod),
                    newest(sources, PageDates::publishDate),
                    own.expiryDate());
        }
    }

    private static ZonedDateTime newest(List<? extends Page> pages, Function<PageDates, ZonedDateTime> which) {
        ZonedDateTime newest = Dates.ZERO;
        long latest = newest.toEpochSecond();
        for (Page page : pages) {
            ZonedDateTime date = which.apply(page.dates());
            long second = date.toEpochSecond();
            if (second > latest || second == latest && date.getNano() > newest.getNano()) {
                newest = date;
                latest = second;
            }
        }
        return newest;
    }
}
