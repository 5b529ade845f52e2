package dev.sheaf.plugin.book;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.problem.SiteException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The settings of one language's books.
 *
 * @param numberingDepth how many levels of headings below a chapter's title are numbered
 * @param parentKey the front matter in which a page names the page that it stands below
 */
record BookSettings(boolean isNumbered, int numberingDepth, RunOn runOn, String parentKey) {
    /** The highest division that follows the text before it on the same sheet. */
    enum RunOn {
        NONE,
        SECTIONS,
        CHAPTERS
    }

    static boolean isNumbered(Site site) {
        return site.settings().bool("pdf.numbering", false);
    }

    static BookSettings of(Site site) {
        Params settings = site.settings();
        int depth = settings.integer("pdf.numberingDepth", 2);
        if (depth < 0 || depth > 6) {
            throw new SiteException(
                    settings.locate("pdf.numberingDepth"),
                    "pdf.numberingDepth cannot be " + depth,
                    "choose from 0 to 6");
        }
        return new BookSettings(
                isNumbered(site),
                depth,
                choice(settings, "pdf.runOn", RunOn.values()).orElse(RunOn.SECTIONS),
                settings.string("pdf.parentKey", "bookParent"));
    }

    /** The choice that a key names, in any letter case. */
    static <E extends Enum<E>> Optional<E> choice(Params params, String key, E[] choices) {
        if (!params.has(key)) {
            return Optional.empty();
        }
        String[] names = Stream.of(choices).map(Labels::nameOf).toArray(String[]::new);
        return Optional.of(choices[List.of(names).indexOf(params.choice(key, names))]);
    }
}
