package dev.sheaf.plugin.seo;

import dev.sheaf.api.data.Dates;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.summaries.api.Teaser;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;

/**
 * What the tags say of a page. Each is plain text, and empty if unknown.
 *
 * @param canonical a whole URL
 */
record PageMetadata(Page page, String title, String description, String canonical, Optional<ShareImage> image) {
    private static final int DESCRIPTION_LENGTH = 160;
    private static final List<String> KEYS =
            List.of("title", "description", "canonical", "robots", "articletype", "faq");

    /** {@code pager} is the URL of a pager after the first, or empty. */
    static PageMetadata of(Page page, String pager, Problems problems) {
        Params own = own(page);
        own.keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .forEach(key -> problems.warn(
                        own.locate(key), "seo." + key + " is ignored in front matter", Hints.choices(key, KEYS)));
        String chosen = own.string("canonical", page.params().string("canonicalURL", ""));
        Page named = Untranslated.isCopy(page) ? Untranslated.sourceOf(page) : page;
        String canonical = !pager.isEmpty()
                ? pager
                : !chosen.isEmpty()
                        ? whole(named.site(), chosen)
                        : named.output("html").map(PageOutput::permalink).orElseGet(named::permalink);
        return new PageMetadata(
                page,
                own.string("title", titleOf(page)),
                descriptionOf(page),
                canonical,
                page.kind().isStandalone() ? Optional.empty() : ShareImage.of(page));
    }

    /** The front matter's {@code seo} table. */
    static Params own(Page page) {
        return page.params().table("seo");
    }

    static String whole(Site site, String link) {
        return UrlPaths.isAbsoluteUrl(link) ? link : site.urls().absolute(link.replaceFirst("^/", ""));
    }

    static String titleOf(Page page) {
        return page.kind().equals(Kind.HOME) && !page.site().title().isBlank()
                        || page.title().isBlank()
                ? page.site().title()
                : page.title();
    }

    static String robotsOf(Page page) {
        boolean isHidden = page.kind().isStandalone() || page.params().bool("noindex", false);
        return String.join(
                ", ",
                own(page).has("robots")
                        ? own(page).strings("robots")
                        : isHidden ? List.of("noindex") : page.site().settings().strings("seo.robots"));
    }

    static String languageOf(Page page) {
        return page.site().language().tag().replace('_', '-');
    }

    static String iso(ZonedDateTime date) {
        return Dates.isZero(date) ? "" : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(date);
    }

    /** A dated page, or one in a section, unless its {@code articleType} is empty. */
    boolean isArticle() {
        return page.kind().equals(Kind.PAGE)
                && !articleType().isEmpty()
                && (own(page).has("articleType") || !page.section().isEmpty() || !Dates.isZero(page.date()));
    }

    String articleType() {
        return own(page).string("articleType", page.site().settings().string("seo.articleType", "Article"));
    }

    private static String descriptionOf(Page page) {
        String given = own(page).string("description", page.description());
        if (!given.isBlank()) {
            return given.replaceAll("\\s+", " ").strip();
        }
        String ofSite = page.site().params().string("description", "");
        if (page.kind().equals(Kind.HOME) && !ofSite.isBlank()) {
            return ofSite;
        }
        String text = Teaser.of(page, DESCRIPTION_LENGTH);
        return text.isEmpty() ? ofSite : text;
    }
}
