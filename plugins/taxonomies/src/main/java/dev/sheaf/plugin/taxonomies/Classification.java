package dev.sheaf.plugin.taxonomies;

import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Urls;
import dev.sheaf.api.text.UrlPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The terms of one taxonomy in one language. It is filled while the site is assembled, and then only read. */
final class Classification {
    private final Declaration declaration;
    private final Urls urls;
    private final PageDraft listPage;
    private final NavigableMap<String, Entry> entries = new TreeMap<>();
    private final Map<String, String> slugs = new ConcurrentHashMap<>();

    Classification(Declaration declaration, Urls urls, PageDraft listPage) {
        this.declaration = declaration;
        this.urls = urls;
        this.listPage = listPage;
    }

    Declaration declaration() {
        return declaration;
    }

    PageDraft listPage() {
        return listPage;
    }

    /** The terms by slug. */
    NavigableMap<String, Entry> entries() {
        return entries;
    }

    /** What tells terms apart: spellings that would share a URL are one term. Empty if a name has nothing for a URL. */
    String slug(String term) {
        return slugs.computeIfAbsent(term, name -> UrlPaths.join(urls.slugify(UrlPaths.join(name.strip())))
                .toLowerCase(Locale.ROOT));
    }

    /** The pages that have a term or one below it, as {@code trees/oak} is below {@code trees}, in the order of lists. */
    Pages members(String slug, Pages defaultOrder) {

        List<Entry> sources =
                new ArrayList<>(entries.subMap(slug + "/", slug + "0").values());
        sources.add(Objects.requireNonNull(entries.get(slug)));
        // A weight in the upper half and a position in the lower one sort as one number.
        return Pages.of(sources.stream()
                .flatMap(entry -> entry.assigned.stream())
                .mapToLong(page -> (long) declaration.weightOf(page) << 32 | defaultOrder.indexOf(page))
                .sorted()
                .distinct()
                .mapToObj(key -> defaultOrder.get((int) key))
                .toList());
    }

    /** One term. */
    static final class Entry {
        final List<Page> assigned = new ArrayList<>();
        String name;
        Pages members = Pages.of(List.of());

        /** The logical path of its page; empty while it has none. */
        String path;

        Entry(String name, String path) {
            this.name = name;
            this.path = path;
        }
    }
}
