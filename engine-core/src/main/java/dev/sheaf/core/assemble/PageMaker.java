package dev.sheaf.core.assemble;

import dev.sheaf.api.data.Dates;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageDates;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.text.Words;
import dev.sheaf.core.format.FormatRegistry;
import dev.sheaf.core.model.BuildOptions;
import dev.sheaf.core.model.LanguageSite;
import dev.sheaf.core.model.PageFacts;
import dev.sheaf.core.model.SitePage;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the edited drafts of one language into pages, leaving out those that are not to be published. */
final class PageMaker {
    private final LanguageSite site;
    private final Params settings;
    private final String markdownHandler;
    private final Instant now;
    private final DateRules dateRules;
    private final FormatRegistry formats;
    private final Progress progress;

    PageMaker(LanguageSite site, Instant now, FormatRegistry formats, Progress progress) {
        this.site = site;
        this.settings = site.settings();
        this.markdownHandler = settings.string("markup.defaultMarkdownHandler", "goldmark");
        this.now = now;
        this.dateRules = new DateRules(settings, site.timeZone());
        this.formats = formats;
        this.progress = progress;
    }

    /** Sets the draft's page, unless it is left out. A list page that is left out stays, hidden, to hold the tree together. */
    void make(Draft draft) {
        PageDates dates = dateRules.resolve(draft);
        boolean isLeftOut =
                FormatRegistry.isDisabled(draft.kind().name(), settings) || isHeldBack(draft.frontMatter(), dates);
        Kind kind = draft.kind();
        if (isLeftOut && !kind.equals(Kind.HOME) && !kind.equals(Kind.SECTION)) {
            return;
        }
        draft.page = page(draft, "", dates, isLeftOut ? BuildOptions.HIDDEN : BuildOptions.of(draft.frontMatter()));
        for (DraftFile file : draft.files) {
            Draft inner = file.inner;
            if (inner != null) {
                PageDates innerDates =
                        dateRules.resolve(inner.frontMatter(inner.frontMatter().over(file.params)));
                inner.page = isHeldBack(inner.frontMatter(), innerDates)
                        ? null
                        : page(inner, file.name, innerDates, BuildOptions.HIDDEN);
            }
        }
    }

    /** A home page in no tree, for templates that run before there is one. */
    Page blankHome() {
        Draft draft = new Draft(site.language(), Kind.HOME, "/");
        return page(draft, "", dateRules.resolve(draft), BuildOptions.HIDDEN);
    }

    private boolean isHeldBack(Params frontMatter, PageDates dates) {
        String reason = "";
        if (isDraft(frontMatter) && !settings.bool("buildDrafts", false)) {
            reason = "drafts left out (--buildDrafts)";
        } else if (dates.publishDate().toInstant().isAfter(now) && !settings.bool("buildFuture", false)) {
            reason = "future pages left out (--buildFuture)";
        } else if (!Dates.isZero(dates.expiryDate())
                && dates.expiryDate().toInstant().isBefore(now)
                && !settings.bool("buildExpired", false)) {
            reason = "expired pages left out (--buildExpired)";
        }
        if (!reason.isEmpty()) {
            progress.count(reason, 1);
        }
        return !reason.isEmpty();
    }

    private static boolean isDraft(Params frontMatter) {
        return frontMatter.bool("draft", Boolean.FALSE.equals(frontMatter.get("published")));
    }

    private SitePage page(Draft draft, String name, PageDates dates, BuildOptions options) {
        Params frontMatter = draft.frontMatter();
        Format only = draft.standaloneFormat;
        return new SitePage(
                site,
                new PageFacts(
                        draft.kind(),
                        draft.bundleType(),
                        draft.path(),
                        draft.spelling,
                        name,
                        draft.file,
                        draft.location(),
                        frontMatter,
                        params(draft, dates),
                        dates,
                        options,
                        only != null ? List.of(only) : formats.of(draft.kind(), frontMatter, site.language()),
                        draft.body,
                        markup(draft)));
    }

    private String markup(Draft draft) {
        String markup = draft.frontMatter().string("markup", "");
        if (markup.isEmpty()) {
            String type = formats.mediaTypeOf(draft.file().map(SourceFile::path).orElse(""))
                    .type();
            markup = type.equals("text/markdown") || draft.body.text().isEmpty()
                    ? "markdown"
                    : draft.file().map(SourceFile::extension).orElse("markdown");
        }
        return markup.equals("markdown") && !markdownHandler.equals("goldmark") ? markdownHandler : markup;
    }

    /** The front matter with its {@code params} table merged in, and the values that themes expect to find there. */
    private Params params(Draft draft, PageDates dates) {
        Params frontMatter = draft.frontMatter();
        Params params = frontMatter;
        if (frontMatter.get("params") instanceof Params own) {
            Map<String, @Nullable Object> merged = new HashMap<>(frontMatter.without("params"));
            merged.putAll(own);
            params = Params.of(merged).locatedBy(frontMatter::locate);
        }
        boolean hasCjk = settings.bool("hasCJKLanguage", false) && Words.hasCjk(draft.body.text());
        params = params.with("draft", isDraft(frontMatter))
                .with("iscjklanguage", frontMatter.bool("isCJKLanguage", hasCjk));
        params = withDate(withDate(params, "date", dates.date()), "lastmod", dates.lastmod());
        params = withDate(withDate(params, "publishdate", dates.publishDate()), "expirydate", dates.expiryDate());
        if (frontMatter.has("title")) {
            String title = frontMatter.string("title", "");
            return title.equals(params.get("title")) ? params : params.with("title", title);
        }
        return draft.file != null
                ? params
                : params.with(
                        "title",
                        draft.kind().equals(Kind.HOME) ? site.title() : capitalised(UrlPaths.name(draft.spelling)));
    }

    private static Params withDate(Params params, String key, ZonedDateTime date) {
        return Dates.isZero(date) || params.get(key) != null ? params : params.with(key, date);
    }

    private static String capitalised(String name) {
        return name.isEmpty() ? name : Character.toTitleCase(name.charAt(0)) + name.substring(1);
    }
}
