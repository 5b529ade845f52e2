package dev.sheaf.theme.journal;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.plugin.jte.api.View;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A link in the site's header.
 *
 * @param current the value of {@code aria-current}
 */
public record MenuItem(String name, String url, String current) {
    private static final int MOST_GUESSED = 8;

    /** The entries of {@code menus.main}, else the top sections and pages. */
    public static List<MenuItem> all(View view) {
        Params settings = view.site().settings();
        List<Params> entries = settings.tables(settings.has("menus.main") ? "menus.main" : "menu.main");
        if (entries.isEmpty()) {
            Pages top = view.site().home().pages();
            return Stream.concat(
                            top.stream().filter(page -> page.kind().isBranch()),
                            top.stream().filter(page -> !page.kind().isBranch()))
                    .filter(page -> page.isRendered() && !page.linkTitle().isBlank())
                    .limit(MOST_GUESSED)
                    .map(page -> of(page.linkTitle(), page.relPermalink(), view.page()))
                    .toList();
        }
        return entries.stream()
                .sorted(Comparator.comparingInt(MenuItem::rank))
                .flatMap(entry -> configured(entry, view).stream())
                .toList();
    }

    private static int rank(Params entry) {
        int weight = entry.integer("weight", 0);
        return weight == 0 ? Integer.MAX_VALUE : weight;
    }

    private static Optional<MenuItem> configured(Params entry, View view) {
        String reference = entry.string("pageRef", "");
        Optional<Page> target =
                reference.isEmpty() ? Optional.empty() : view.site().page(reference);
        String url = entry.string("url", "");
        if (target.isEmpty() && url.isEmpty()) {
            if (view.page().kind().equals(Kind.HOME)) {
                view.warn("menus.main: no page is at \"" + reference
                        + "\"; give the entry a url, or the pageRef of a page");
            }
            return Optional.empty();
        }
        String name = entry.string("name", target.map(Page::linkTitle).orElse(url));
        return Optional.of(of(name, target.map(Page::relPermalink).orElseGet(() -> view.url(url)), view.page()));
    }

    private static MenuItem of(String name, String url, Page shown) {
        String here = shown.relPermalink();
        boolean isInside =
                here.startsWith(url) && !url.equals(shown.site().home().relPermalink());
        return new MenuItem(name, url, here.equals(url) ? "page" : isInside ? "true" : "false");
    }
}
