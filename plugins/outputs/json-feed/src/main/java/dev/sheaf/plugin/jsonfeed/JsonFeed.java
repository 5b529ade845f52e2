package dev.sheaf.plugin.jsonfeed;

import dev.sheaf.api.data.Dates;
import dev.sheaf.api.model.Author;
import dev.sheaf.api.model.FeedItems;
import dev.sheaf.api.model.Hidden;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.text.AbsoluteLinks;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.JsonText;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import dev.sheaf.plugin.featuredimage.api.FeedPicture;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes version 1.1 of JSON Feed. */
final class JsonFeed {
    private static final int USUAL_LIMIT = 20;
    private final Site site;

    private JsonFeed(Site site) {
        this.site = site;
    }

    static String of(Page list, PageOutput self) {
        return JsonText.compact().write(new JsonFeed(list.site()).feed(list, self)) + "\n";
    }

    private Map<String, Object> feed(Page list, PageOutput self) {
        boolean hasOwnTitle = !list.kind().equals(Kind.HOME) && !list.title().isBlank();
        Map<String, Object> feed = new LinkedHashMap<>();
        feed.put("version", "https://jsonfeed.org/version/1.1");
        feed.put(
                "title",
                Stream.of(hasOwnTitle ? list.title() : "", site.title())
                        .filter(part -> !part.isBlank())
                        .collect(Collectors.joining(" · ")));
        feed.put("home_page_url", list.permalink());
        feed.put("feed_url", self.permalink());
        feed.put(
                "description",
                list.description().isBlank() ? site.params().string("description", "") : list.description());
        feed.put("language", site.language().tag().replace('_', '-'));
        feed.put("authors", authors(site.home()));
        feed.put("items", items(list).stream().map(this::item).toList());
        return withoutEmpty(feed, "title", "items");
    }

    /** Newest first whatever their weights, so that the limit never hides a new post. */
    private List<Page> items(Page list) {
        Pages all = list.find(FeedItems.class)
                .map(FeedItems::pages)
                .orElseGet(() -> list.kind().equals(Kind.HOME)
                        ? site.regularPages()
                        : list.kind().equals(Kind.SECTION) ? list.regularPagesRecursive() : list.pages());
        int limit = site.settings().integer("jsonFeed.limit", USUAL_LIMIT);
        return Hidden.shownOn(list, all).stream()
                .filter(page -> !page.permalink().isEmpty() && !Untranslated.isCopy(page))
                .sorted(Comparator.comparing(
                                (Page page) -> page.dates().publishDate().toInstant())
                        .reversed())
                .limit(limit < 1 ? Long.MAX_VALUE : limit)
                .toList();
    }

    private Map<String, Object> item(Page page) {
        Html content = site.settings().bool("jsonFeed.fullText", true)
                ? page.content().html()
                : page.content().summary();
        Map<String, Object> item = new LinkedHashMap<>();
        item.put("id", page.permalink());
        item.put("url", page.permalink());
        item.put("title", page.title());
        item.put("summary", page.description());
        item.put(
                "content_html",
                new AbsoluteLinks(site.urls().base(), site.urls().relative(""))
                        .in(content.text(), Html.escape(page.permalink())));
        item.put(
                "image",
                page.find(FeaturedImage.class)
                        .flatMap(FeedPicture::of)
                        .map(FeedPicture::url)
                        .orElse(""));
        item.put("date_published", date(page.dates().publishDate()));
        item.put("date_modified", date(page.dates().lastmod()));
        item.put("authors", authors(page));
        item.put("tags", page.params().strings("tags"));
        return withoutEmpty(item, "content_html");
    }

    private static List<Map<String, Object>> authors(Page page) {
        return Author.of(page).stream()
                .map(author -> withoutEmpty(new TreeMap<>(Map.of("name", author.name(), "url", author.url()))))
                .toList();
    }

    private static String date(ZonedDateTime date) {
        // Zones were once offset by odd seconds, which RFC 3339 cannot write.
        ZonedDateTime fit =
                date.getOffset().getTotalSeconds() % 60 == 0 ? date : date.withZoneSameInstant(ZoneOffset.UTC);
        return Dates.isZero(date) ? "" : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(fit);
    }

    private static Map<String, Object> withoutEmpty(Map<String, Object> fields, String... required) {
        fields.entrySet()
                .removeIf(field -> !List.of(required).contains(field.getKey())
                        && (field.getValue().equals("") || field.getValue().equals(List.of())));
        return fields;
    }
}
