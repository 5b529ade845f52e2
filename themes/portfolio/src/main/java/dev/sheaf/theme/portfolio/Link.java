package dev.sheaf.theme.portfolio;

import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.plugin.jte.api.View;
import dev.sheaf.plugin.library.api.PhotoPage;
import dev.sheaf.plugin.menus.api.Menu;
import dev.sheaf.plugin.menus.api.Menus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A link of the menu or the breadcrumbs. */
public record Link(String name, String url) {
    /** The entries of the menu {@code main} in one level, else the library's indexes and the top pages. */
    public static List<Link> menu(View view) {
        Site site = view.site();
        Menu entries = view.isEnabled("menus") ? site.get(Menus.class).get("main") : Menu.EMPTY;
        if (entries.isEmpty()) {
            List<Page> top = site.get(Facts.class).ask(new TopPagesQuery(), site, "");
            return top.isEmpty()
                    ? List.of()
                    : Stream.concat(Stream.of(site.home()), top.stream())
                            .map(Link::to)
                            .toList();
        }
        // Once is enough.
        Consumer<String> warn = view.page().kind().equals(Kind.HOME) ? view::warn : message -> {};
        return entries.links(view::url, warn).stream()
                .map(link -> new Link(link.name(), link.url()))
                .toList();
    }

    /** The pages above one, from the home page down. */
    public static List<Link> trail(Page page) {
        Optional<Page> above = page.find(PhotoPage.class).map(PhotoPage::album).or(page::parent);
        List<Link> links = new ArrayList<>();
        for (; above.isPresent(); above = above.get().parent()) {
            if (!above.get().relPermalink().isEmpty()) {
                links.add(0, to(above.get()));
            }
        }
        return links;
    }

    private static Link to(Page page) {
        return new Link(Labels.name(page), page.relPermalink());
    }

    /** The value of {@code aria-current} on a page: of all the links that lead above it, only the nearest is marked. */
    public String current(Page page, List<Link> menu) {
        String here = page.relPermalink();
        boolean isNearest = here.startsWith(url)
                && menu.stream().noneMatch(other -> here.startsWith(other.url) && other.url.length() > url.length());
        return here.equals(url) ? "page" : String.valueOf(isNearest);
    }
}
