package dev.sheaf.theme.handbook;

import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.i18n.api.Phrases;
import org.jspecify.annotations.Nullable;

/** The theme's own words, and the names of pages. */
public final class Labels {
    private Labels() {}

    /** The translation of {@code handbook.KEY}. A language without one gets English. */
    public static String of(Page page, String key) {
        return page.site().get(Phrases.class).getOrEnglish("handbook." + key, null);
    }

    /** The link title, else the last name in the page's path. */
    public static String name(Page page) {
        if (!page.linkTitle().isBlank()) {
            return page.linkTitle();
        }
        return page.kind().equals(Kind.HOME)
                ? (page.site().title().isBlank()
                        ? of(page, "home")
                        : page.site().title())
                : UrlPaths.name(page.path());
    }

    /** The name of the handbook whose top this page is. */
    public static String brand(Page root) {
        return root.kind().equals(Kind.HOME) && !root.site().title().isBlank()
                ? root.site().title()
                : name(root);
    }

    /** For the {@code lang} of a page's title: nothing, unless the title is still in the default language. */
    public static @Nullable String language(Page page) {
        return Boolean.TRUE.equals(page.frontMatter().get(Untranslated.KEY))
                ? page.site().sites().stream()
                        .map(Site::language)
                        .filter(Language::isDefault)
                        .map(language -> language.tag().replace('_', '-'))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    public static String title(Page page) {
        return page.title().isBlank() ? name(page) : page.title();
    }
}
