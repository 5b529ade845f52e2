package dev.sheaf.plugin.sitemap;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Hidden;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.plugin.sitemap.api.SitemapEntry;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Gives each page its {@link SitemapEntry}, and warns of values that the protocol does not allow. */
final class SitemapEntryFacet implements Facet<SitemapEntry> {
    private static final List<String> FREQUENCIES =
            List.of("always", "hourly", "daily", "weekly", "monthly", "yearly", "never");

    private final Problems problems;

    @Inject
    SitemapEntryFacet(Problems problems) {
        this.problems = problems;
    }

    @Override
    public Class<SitemapEntry> type() {
        return SitemapEntry.class;
    }

    @Override
    public Optional<SitemapEntry> of(Faceted owner) {
        if (!(owner instanceof Page page)) {
            return Optional.empty();
        }
        Params values = page.site().settings().table("sitemap");
        Object own = page.frontMatter().get("sitemap");
        if (own instanceof Params) {
            values = page.frontMatter().table("sitemap").over(values);
        } else if (own != null) {
            problems.warn(
                    page.frontMatter().locate("sitemap"),
                    "sitemap is ignored, since it is " + Values.describe(own) + " and not a table",
                    "to leave the page out, set disable to true in a sitemap table");
        }
        boolean isHidden = page.site().settings().bool("sitemap.skipHidden", false) && Hidden.isHidden(page);
        SitemapEntry entry = new SitemapEntry(
                values.string("changeFreq", ""),
                values.number("priority", -1),
                Untranslated.isCopy(page)
                        || (isHidden
                                ? !(own instanceof Params table) || table.bool("disable", true)
                                : values.bool("disable", false)));
        if (!entry.changeFreq().isEmpty() && !FREQUENCIES.contains(entry.changeFreq())) {
            problems.warn(
                    values.locate("changeFreq"),
                    "search engines know no change frequency \"" + entry.changeFreq() + "\"",
                    Hints.choices(entry.changeFreq(), FREQUENCIES));
        }
        if (entry.priority() > 1) {
            problems.warn(values.locate("priority"), "a sitemap priority above 1 is not valid", "give one from 0 to 1");
        }
        return Optional.of(entry);
    }
}
