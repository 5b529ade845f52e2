package dev.sheaf.plugin.menus;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.menus.api.Menu;
import dev.sheaf.plugin.menus.api.MenuEntry;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads menu entries, without their children, from the config and from front matter. */
final class EntryReader {
    private static final List<String> KEYS =
            List.of("identifier", "name", "pageref", "params", "parent", "post", "pre", "title", "url", "weight");

    /** An entry and where it is defined. */
    record Defined(MenuEntry entry, Location at) {}

    private final Problems problems;

    @Inject
    EntryReader(Problems problems) {
        this.problems = problems;
    }

    List<Defined> configured(Site site) {
        List<Defined> entries = new ArrayList<>();
        Params menus = site.settings().table("menus");
        for (String menu : menus.keySet()) {
            Location at = menus.locate(menu);
            for (Params table : menus.tables(menu)) {
                table.keySet().stream()
                        .filter(key -> !KEYS.contains(key))
                        .forEach(key -> problems.warn(
                                table.locate(key),
                                "the key \"" + key + "\" has no effect in an entry of the menu " + menu,
                                Objects.requireNonNullElse(
                                        Hints.didYouMean(key, KEYS),
                                        "values for templates belong in the entry's params")));
                String reference = table.string("pageRef", "");
                try {
                    entries.add(new Defined(
                            entry(menu, table, reference.isEmpty() ? Optional.empty() : site.page(reference), site),
                            at));
                } catch (SiteException e) {
                    problems.report(e.problem().orAt(at));
                }
            }
        }
        return entries;
    }

    /** An entry for each top section, if {@code sectionPagesMenu} names a menu. */
    List<Defined> sections(Site site) {
        String menu = site.settings().string("sectionPagesMenu", "");
        if (menu.isEmpty()) {
            return List.of();
        }
        return site.pages().stream()
                .filter(page -> page.kind().equals(Kind.SECTION) && page.path().lastIndexOf('/') == 0)
                .map(page -> new Defined(
                        entry(menu, Params.of(Map.of("identifier", page.section())), Optional.of(page), site),
                        page.location()))
                .toList();
    }

    /** The front matter gives a menu's name, a list of names, or a table of entries by menu. */
    List<Defined> declaredBy(Page page) {
        Params frontMatter = page.params();
        String key = frontMatter.has("menus") ? "menus" : "menu";
        if (!frontMatter.has(key)) {
            return List.of();
        }
        Location at = frontMatter.locate(key).isKnown() ? frontMatter.locate(key) : page.location();
        List<Defined> entries = new ArrayList<>();
        for (Object item : Values.asList(frontMatter.get(key))) {
            Params byMenu = item instanceof Map<?, ?> table ? Params.of(table) : Params.of(Map.of(item, Params.EMPTY));
            byMenu.forEach((menu, value) -> {
                try {
                    List<Object> tables = Values.asList(value);
                    Params table =
                            !tables.isEmpty() && tables.get(0) instanceof Map<?, ?> own ? Params.of(own) : Params.EMPTY;
                    if (!menu.isEmpty() && !(item instanceof Boolean)) {
                        entries.add(new Defined(entry(menu, table, Optional.of(page), page.site()), at));
                    }
                } catch (SiteException e) {
                    problems.report(e.problem().orAt(at));
                }
            });
        }
        return entries;
    }

    static MenuEntry entry(String menu, Params table, Optional<Page> page, Site site) {
        int weight = table.integer("weight", 0);
        String name = table.string("name", "");
        String title = table.string("title", "");
        return new MenuEntry(
                menu,
                table.string("identifier", ""),
                name.isEmpty() ? page.map(Page::linkTitle).orElse("") : name,
                title.isEmpty() ? page.map(Page::title).orElse("") : title,
                page.map(Page::relPermalink).orElseGet(() -> link(table.string("url", ""), site)),
                table.string("pageRef", ""),
                page,
                table.string("parent", ""),
                weight == 0 ? page.map(Page::weight).orElse(0) : weight,
                new Html(table.string("pre", "")),
                new Html(table.string("post", "")),
                table.tables("params").stream().reduce(Params.EMPTY, (earlier, later) -> later.over(earlier)),
                Menu.EMPTY);
    }

    /** A path from the root is spelt as the site's pages are, and begins at the base URL. */
    private static String link(String url, Site site) {
        if (!url.startsWith("/") || url.startsWith("//")) {
            return url;
        }
        String path = UrlPaths.withoutQuery(url);
        return site.urls().relative(site.urls().slugify(UrlPaths.decode(path))) + url.substring(path.length());
    }
}
