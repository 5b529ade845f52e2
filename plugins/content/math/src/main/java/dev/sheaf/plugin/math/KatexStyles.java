package dev.sheaf.plugin.math;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.text.Body;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Publishes KaTeX's style sheet and fonts for the pages that show a formula. */
final class KatexStyles implements PageAssets {
    private static final String FOLDER = "sheaf/katex-" + KatexFiles.VERSION + "/";
    /** A wide formula scrolls by itself, and not with the whole page. */
    private static final String OVERFLOW = ".katex-display{overflow:auto hidden;padding:.25em 2px}";

    private final ResourceFactory resources;
    private final Supplier<String> published;

    @Inject
    KatexStyles(ResourceFactory resources, Workers workers) {
        this.resources = resources;
        published = workers.once(() -> "the style sheet of formulas", this::publish);
    }

    @Override
    public String marker() {
        return "<span class=\"katex\">";
    }

    @Override
    public List<String> files(Site site) {
        Params settings = site.settings();
        if (!settings.bool("math.styles", settings.bool("math.render", false))) {
            return List.of();
        }
        published.get();
        return List.of(FOLDER + "katex.css");
    }

    private String publish() {
        String css =
                KatexFiles.text("katex.min.css").replaceAll(",url\\([^)]+\\.(?:woff|ttf)\\) format\\([^)]+\\)", "");
        Pattern.compile("fonts/[\\w-]+\\.woff2")
                .matcher(css)
                .results()
                .map(MatchResult::group)
                .distinct()
                .forEach(font ->
                        resources.at(FOLDER + font).build(KatexFiles.body(font)).relPermalink());
        // That of the style sheet. Each font names its own licence and holders.
        resources.at(FOLDER + "LICENSE.txt").build(KatexFiles.licence()).relPermalink();
        return resources.at(FOLDER + "katex.css").build(Body.of(css + OVERFLOW)).relPermalink();
    }
}
