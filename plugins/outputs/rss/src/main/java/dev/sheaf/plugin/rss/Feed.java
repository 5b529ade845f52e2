package dev.sheaf.plugin.rss;

import dev.sheaf.api.data.Dates;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.FeedItems;
import dev.sheaf.api.model.Hidden;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.text.Xml;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;

/** The built-in feed of one page. */
final class Feed {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss xx", Locale.ENGLISH);

    private final Page page;
    private final Site site;

    private final StringBuilder xml = new StringBuilder(4096);

    Feed(Page page) {
        this.page = page;
        this.site = page.site();
    }

    String write(PageOutput self) {
        Pages items = items();
        String author = author();
        boolean hasOwnTitle = !page.title().isEmpty() && !page.title().equals(site.title());
        xml.append("<?xml version=\"1.0\" encoding=\"utf-8\" standalone=\"yes\"?>\n")
                .append("<rss version=\"2.0\" xmlns:atom=\"http://www.w3.org/2005/Atom\">\n  <channel>\n");
        element(2, "title", (hasOwnTitle ? page.title() + " on " : "") + site.title());
        element(2, "link", page.permalink());
        element(
                2,
                "description",
                "Recent content " + (hasOwnTitle ? "in " + page.title() + " " : "") + "on " + site.title());
        element(2, "generator", "Sheaf");
        element(2, "language", site.language().tag().replace('_', '-'));
        optional(2, "managingEditor", author);
        optional(2, "webMaster", author);
        optional(2, "copyright", site.settings().string("copyright", ""));
        items.stream()
                .map(item -> item.dates().lastmod())
                .filter(date -> !Dates.isZero(date))
                .max(Comparator.comparing(ZonedDateTime::toInstant))
                .ifPresent(newest -> element(2, "lastBuildDate", DATE.format(newest)));
        xml.append("    <atom:link href=\"")
                .append(Xml.escape(self.permalink()))
                .append("\" rel=\"self\" type=\"")
                .append(Xml.escape(self.format().mediaType().type()))
                .append("\" />\n");
        for (Page item : items) {
            xml.append("    <item>\n");
            element(3, "title", item.title());
            optional(3, "link", item.permalink());
            element(3, "pubDate", DATE.format(item.dates().publishDate()));
            optional(3, "author", author);
            optional(3, "guid", item.permalink());
            element(3, "description", item.content().summary().text());
            xml.append("    </item>\n");
        }
        return xml.append("  </channel>\n</rss>\n").toString();
    }

    private Pages items() {
        Pages all = page.find(FeedItems.class)
                .map(FeedItems::pages)
                .orElseGet(() -> page.kind().equals(Kind.HOME)
                        ? site.regularPages()
                        : page.kind().equals(Kind.SECTION) ? page.regularPages() : page.pages());
        if (site.settings().bool("services.rss.skipHidden", false)) {
            all = Hidden.shownOn(page, all);
        }
        if (!site.language().isDefault()) {
            all = all.filter(item -> !Untranslated.isCopy(item));
        }
        int limit =
                site.settings().integer("services.rss.limit", site.settings().integer("rssLimit", -1));
        return limit >= 1 ? all.limit(limit) : all;
    }

    /** RSS names people by their address, so without one there is no author. */
    private String author() {
        Params person = site.settings().get("author") instanceof Params older ? older : Params.EMPTY;
        Object param = site.params().get("author");
        if (param instanceof Params table) {
            person = table.over(person);
        } else if (param instanceof String name) {
            person = person.with("name", name);
        }
        String email = person.string("email", "");
        String name = email.isEmpty() ? "" : String.join(", ", person.strings("name"));
        return name.isEmpty() ? email : email + " (" + name + ")";
    }

    private void optional(int depth, String name, String text) {
        if (!text.isEmpty()) {
            element(depth, name, text);
        }
    }

    private void element(int depth, String name, String text) {
        xml.append("  ".repeat(depth))
                .append('<')
                .append(name)
                .append('>')
                .append(Xml.escape(text))
                .append("</")
                .append(name)
                .append(">\n");
    }
}
