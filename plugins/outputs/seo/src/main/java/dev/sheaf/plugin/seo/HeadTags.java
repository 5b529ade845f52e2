package dev.sheaf.plugin.seo;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.multilingual.api.Translations;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out what the tags of a page's head say, and runs the partial {@code sheaf/seo-tags} with it. */
final class HeadTags {
    private static final Pattern PAGER_NUMBER = Pattern.compile("/(\\d+)(?:/|(?:/index)?\\.\\w+)?$");

    private final Templates templates;
    private final Problems problems;
    private final StructuredData data;

    @Inject
    HeadTags(Templates templates, Problems problems, StructuredData data) {
        this.templates = templates;
        this.problems = problems;
        this.data = data;
    }

    /** {@code laterPager} is the URL of a pager after the first, or empty. */
    Html of(Page page, String laterPager) {
        PageMetadata facts = PageMetadata.of(page, laterPager, problems);
        boolean isIndexed = !page.kind().isStandalone();
        Map<String, Object> values = new HashMap<>();
        values.put("page", page);
        values.put("canonical", isIndexed ? facts.canonical() : "");
        values.put("description", facts.description());
        values.put("robots", PageMetadata.robotsOf(page));
        // Another language's list may have fewer pagers, so only the first names its translations.
        values.put(
                "alternates",
                isIndexed && laterPager.isEmpty() && page.site().sites().size() > 1 ? alternates(page) : List.of());
        values.put("cards", isIndexed ? cards(facts, titleOn(laterPager, facts)) : List.of());
        values.put("jsonLd", isIndexed ? data.of(facts, laterPager.isEmpty()) : "");
        return new Html(
                templates.requirePartial("sheaf/seo-tags").render(values).text().strip());
    }

    private static List<Map<String, String>> alternates(Page page) {
        List<Page> versions = page.find(Translations.class).stream()
                .flatMap(found -> found.all().stream())
                .filter(version -> version.isRendered()
                        && !Untranslated.isCopy(version)
                        && !PageMetadata.robotsOf(version).contains("noindex"))
                .toList();
        if (versions.size() < 2 || !versions.contains(page)) {
            return List.of();
        }
        return Stream.concat(
                        versions.stream()
                                .map(version -> Map.of(
                                        "language", PageMetadata.languageOf(version), "url", version.permalink())),
                        versions.stream()
                                .filter(version -> version.site().language().isDefault())
                                .map(version -> Map.of("language", "x-default", "url", version.permalink())))
                .toList();
    }

    /** A later pager adds its number, which ends its URL, in a form that needs no translation. */
    private static String titleOn(String laterPager, PageMetadata facts) {
        Matcher number = PAGER_NUMBER.matcher(laterPager);
        return number.find() ? facts.title() + " (" + number.group(1) + ")" : facts.title();
    }

    /** What Open Graph and Twitter are told. */
    private static List<Map<String, String>> cards(PageMetadata facts, String title) {
        List<Map<String, String>> tags = new ArrayList<>();
        Page page = facts.page();
        Locale locale = page.site().language().locale();
        meta(tags, "og:type", facts.isArticle() ? "article" : "website");
        meta(tags, "og:title", title);
        meta(tags, "og:description", facts.description());
        meta(tags, "og:url", facts.canonical());
        meta(tags, "og:site_name", page.site().title());
        meta(
                tags,
                "og:locale",
                locale.getLanguage() + (locale.getCountry().isEmpty() ? "" : "_" + locale.getCountry()));
        facts.image().ifPresent(image -> {
            meta(tags, "og:image", image.url());
            if (image.width() > 0) {
                meta(tags, "og:image:width", String.valueOf(image.width()));
                meta(tags, "og:image:height", String.valueOf(image.height()));
            }
            meta(tags, "og:image:alt", image.alt());
        });
        if (facts.isArticle()) {
            meta(tags, "article:published_time", PageMetadata.iso(page.dates().publishDate()));
            meta(tags, "article:modified_time", PageMetadata.iso(page.dates().lastmod()));
            page.params().strings("tags").forEach(tag -> meta(tags, "article:tag", tag));
        }
        String handle = facts.page().site().settings().string("seo.twitter", "");
        meta(tags, "twitter:card", facts.image().isPresent() ? "summary_large_image" : "summary");
        meta(tags, "twitter:site", handle.isEmpty() || handle.startsWith("@") ? handle : "@" + handle);
        meta(tags, "twitter:title", title);
        meta(tags, "twitter:description", facts.description());
        facts.image().ifPresent(image -> {
            meta(tags, "twitter:image", image.url());
            meta(tags, "twitter:image:alt", image.alt());
        });
        return tags;
    }

    private static void meta(List<Map<String, String>> tags, String name, String content) {
        if (!content.isBlank()) {
            tags.add(Map.of("name", name, "content", content));
        }
    }
}
