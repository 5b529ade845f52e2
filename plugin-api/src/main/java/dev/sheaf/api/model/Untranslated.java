package dev.sheaf.api.model;

import org.apiguardian.api.API;

/**
 * Says that a page shows the text of another language, for want of a translation: a facet, from the plugin {@code untranslated}.
 *
 * @param original the page in the language of the text
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public record Untranslated(Page original) {
    /** The front matter key that is {@code true} in such a page, and in a list page that has only its title from the original. */
    public static final String KEY = "untranslated";

    /** The page in whose language a page's text is written: its original, or else itself. */
    public static Page sourceOf(Page page) {
        return page.find(Untranslated.class).map(Untranslated::original).orElse(page);
    }

    /** Whether feeds and search engines should know only the original. A home page stands for its language, so it is no copy. */
    public static boolean isCopy(Page page) {
        return page.find(Untranslated.class).isPresent() && !page.kind().equals(Kind.HOME);
    }
}
