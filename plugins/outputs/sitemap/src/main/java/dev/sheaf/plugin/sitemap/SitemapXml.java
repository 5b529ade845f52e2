package dev.sheaf.plugin.sitemap;

import dev.sheaf.api.data.Dates;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.text.Xml;
import dev.sheaf.plugin.sitemap.api.Sitemap;
import dev.sheaf.plugin.sitemap.api.SitemapEntry;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes version 0.9 of the sitemap protocol. */
final class SitemapXml {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"utf-8\" standalone=\"yes\"?>\n";
    private static final String NAMESPACE = "xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\"";
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

    private final StringBuilder xml = new StringBuilder(DECLARATION);

    private SitemapXml() {}

    static String index(List<Site> sites) {
        SitemapXml out = new SitemapXml();
        out.xml.append("<sitemapindex " + NAMESPACE + ">\n");
        for (Site site : sites) {
            Sitemap sitemap = site.get(Sitemap.class);
            // An index may not name another index, so it names the parts themselves.
            List<String> parts =
                    SitemapSplitter.of(site).stream().map(PageOutput::permalink).toList();
            for (String permalink : parts.isEmpty() ? List.of(sitemap.permalink()) : parts) {
                out.xml.append("  <sitemap>\n");
                out.place(permalink, sitemap.lastmod());
                out.xml.append("  </sitemap>\n");
            }
        }
        return out.xml.append("</sitemapindex>\n").toString();
    }

    static String urlSet(Site site) {
        Map<String, List<Page>> versions = site.sites().size() > 1 ? versions(site.sites()) : Map.of();
        SitemapXml out = new SitemapXml();
        out.xml.append("<urlset " + NAMESPACE + "\n  xmlns:xhtml=\"http://www.w3.org/1999/xhtml\">\n  ");
        for (Page page : site.pages()) {
            SitemapEntry entry = page.get(SitemapEntry.class);
            if (isListed(page)) {
                out.url(
                        page,
                        entry,
                        versions.isEmpty() ? List.of() : versions.getOrDefault(translationKey(page), List.of()));
            }
        }
        return out.xml.append("\n</urlset>\n").toString();
    }

    /** Each page in all its languages, by translation key. */
    private static Map<String, List<Page>> versions(List<Site> sites) {
        return sites.stream()
                .flatMap(site -> site.everyPage().stream())
                .filter(page -> !page.permalink().isEmpty() && !Untranslated.isCopy(page))
                .collect(Collectors.groupingBy(SitemapXml::translationKey));
    }

    private static String translationKey(Page page) {
        String key = page.frontMatter().string("translationKey", "");
        return key.isEmpty() ? page.path() : "key " + key;
    }

    private void url(Page page, SitemapEntry entry, List<Page> versions) {
        xml.append("<url>\n");
        place(page.permalink(), page.dates().lastmod());
        if (!entry.changeFreq().isEmpty()) {
            element("changefreq", entry.changeFreq());
        }
        if (entry.priority() >= 0) {
            element("priority", Values.asText(entry.priority()).orElseThrow());
        }
        if (versions.size() > 1) {
            versions.stream().sorted(Pages::compareByLanguage).forEach(this::alternate);
        }
        xml.append("  </url>");
    }

    private void place(String permalink, ZonedDateTime lastmod) {
        element("loc", permalink);
        if (!Dates.isZero(lastmod)) {
            element("lastmod", DATE.format(lastmod));
        }
    }

    private void alternate(Page version) {
        xml.append("    <xhtml:link rel=\"alternate\" hreflang=\"")
                .append(Xml.escape(version.site().language().tag().replace('_', '-')))
                .append("\" href=\"")
                .append(Xml.escape(version.permalink()))
                .append("\"/>\n");
    }

    private void element(String name, String text) {
        xml.append("    <")
                .append(name)
                .append('>')
                .append(Xml.escape(text))
                .append("</")
                .append(name)
                .append(">\n");
    }

    static boolean isListed(Page page) {
        return !page.get(SitemapEntry.class).isDisabled() && !page.permalink().isEmpty();
    }
}
