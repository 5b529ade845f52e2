package dev.sheaf.theme.journal;

import dev.sheaf.api.model.Page;
import dev.sheaf.plugin.i18n.api.Phrases;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The theme's own words in a page's language, and the direction in which that is written. */
public final class Labels {
    /** The same as {@code i18n/en.toml}, for a site whose languages have no table, or that has turned {@code i18n} off. */
    static final Map<String, String> ENGLISH = Map.ofEntries(
            Map.entry("skip", "Skip to content"),
            Map.entry("home", "Home"),
            Map.entry("menu", "Main"),
            Map.entry("language", "Language"),
            Map.entry("by", "By {names}"),
            Map.entry("contents", "Contents"),
            Map.entry("filedUnder", "Filed under"),
            Map.entry("related", "Related posts"),
            Map.entry("morePosts", "More posts"),
            Map.entry("previous", "Previous"),
            Map.entry("next", "Next"),
            Map.entry("pagination", "Pagination"),
            Map.entry("newer", "Newer"),
            Map.entry("older", "Older"),
            Map.entry("pageOf", "Page {number} of {total}"),
            Map.entry("pageTitle", "{title}, page {number}"),
            Map.entry("feed", "RSS feed"),
            Map.entry("notFound", "Page not found"),
            Map.entry("notFoundText", "Nothing is at this address."),
            Map.entry("toHome", "Go to the home page"),
            Map.entry("years", "Years"),
            Map.entry("done", "Done"),
            Map.entry("dateFormat", "long"),
            Map.entry("dayFormat", "MMM d"),
            Map.entry("readingTime", "{count} min read"));

    private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

    private Labels() {}

    /** The translation of {@code journal.KEY}. */
    public static String of(Page page, String key) {
        return of(page, key, Map.of());
    }

    /** The same with each value in place of its name in braces. A {@code count} chooses the plural form. */
    public static String of(Page page, String key, Map<String, ?> values) {
        String text = page.site()
                .find(Phrases.class)
                .map(phrases ->
                        phrases.get("journal." + key, values.containsKey("count") ? values.get("count") : values))
                .filter(found -> !found.isEmpty())
                .orElseGet(() -> Objects.requireNonNull(ENGLISH.get(key), key));
        return BLANK.matcher(text)
                .replaceAll(
                        blank -> Matcher.quoteReplacement(Objects.toString(values.get(blank.group(1)), blank.group())));
    }

    /** The text before and after the one blank of a translation, for a value that is markup. */
    public static String[] around(Page page, String key) {
        String[] parts = BLANK.split(of(page, key), 2);
        return parts.length == 2 ? parts : new String[] {parts[0] + " ", ""};
    }

    /** The language's {@code direction} setting, else the usual one. */
    public static String direction(Page page) {
        return page.site().language().writingDirection();
    }
}
