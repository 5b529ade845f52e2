package dev.sheaf.theme.portfolio;

import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.i18n.api.Phrases;
import dev.sheaf.plugin.jte.api.View;
import dev.sheaf.plugin.library.api.Album;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** The theme's own words, and the names of pages and times. */
public final class Labels {
    private Labels() {}

    /** The translation of {@code portfolio.KEY}. */
    public static String of(Page page, String key) {
        return of(page, key, null);
    }

    private static String of(Page page, String key, @Nullable Object count) {
        return page.site().get(Phrases.class).getOrEnglish("portfolio." + key, count);
    }

    /** A page's name in links. */
    public static String name(Page page) {
        if (page.kind().equals(Kind.HOME)) {
            return of(page, page.find(Album.class).isPresent() ? "albums" : "home");
        }
        return page.linkTitle().isBlank() ? UrlPaths.name(page.path()) : page.linkTitle();
    }

    public static String title(Page page) {
        String title = page.title().isBlank() && page.kind().equals(Kind.HOME)
                ? page.site().title()
                : page.title();
        return title.isBlank() ? name(page) : title;
    }

    /** Such as "May 2024 · 12 photos". The time is left out where the title says it. */
    public static String summary(View view, Page page) {
        Album album = page.get(Album.class);
        String count = of(page, "photos", album.count())
                .replace("{count}", String.format(page.site().language().locale(), "%,d", album.count()));
        String time = album.from()
                .map(from -> time(view, from, album.until().orElse(from)))
                .orElse("");
        return time.isEmpty() || page.section().equals("dates") ? count : time + " · " + count;
    }

    private static String time(View view, ZonedDateTime from, ZonedDateTime until) {
        if (YearMonth.from(from).equals(YearMonth.from(until))) {
            return view.date(from, of(view.page(), "month"));
        }
        return from.getYear() == until.getYear() ? "" + from.getYear() : from.getYear() + "–" + until.getYear();
    }
}
