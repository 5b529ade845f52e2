package dev.sheaf.theme.journal;

import dev.sheaf.api.model.Hidden;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.plugin.jte.api.View;
import dev.sheaf.plugin.menus.api.Menu;
import dev.sheaf.plugin.menus.api.Menus;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A link in the site's header.
 *
 * @param current the value of {@code aria-current}
 */
public record MenuItem(String name, String url, String current) {
    private static final int MOST_GUESSED = 8;

    /** The entries of the menu {@code main} in one level, else the top sections and pages. */
    public static List<MenuItem> all(View view) {
        Menu entries = view.isEnabled("menus") ? view.site().get(Menus.class).get("main") : Menu.EMPTY;
        if (entries.isEmpty()) {
            Pages top = view.site().home().pages();
            return Stream.concat(
                            top.stream().filter(page -> page.kind().isBranch()),
                            top.stream().filter(page -> !page.kind().isBranch()))
                    .filter(page -> page.isRendered()
                            && !Hidden.isMarked(page)
                            && !page.linkTitle().isBlank())
                    .limit(MOST_GUESSED)
                    .map(page -> of(page.linkTitle(), page.relPermalink(), view.page()))
                    .toList();
        }
        // Once is enough.
        Consumer<String> warn = view.page().kind().equals(Kind.HOME) ? view::warn : message -> {};
        return entries.links(view::url, warn).stream()
                .map(link -> of(link.name(), link.url(), view.page()))
                .toList();
    }

    private static MenuItem of(String name, String url, Page shown) {
        String here = shown.relPermalink();
        boolean isInside =
                here.startsWith(url) && !url.equals(shown.site().home().relPermalink());
        return new MenuItem(name, url, here.equals(url) ? "page" : isInside ? "true" : "false");
    }
}
