package dev.sheaf.plugin.search;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.search.api.Search;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;

/** Runs the partial {@code sheaf/search-box}, whose markup {@code search.js} brings to life. */
final class SearchBoxes implements Search {
    private static final List<String> MODULES =
            List.of("sheaf/search-words.js", "sheaf/search-files.js", "sheaf/search-lookup.js", "sheaf/search-rank.js");

    private final Templates templates;
    private final Sources sources;
    private final ResourceFactory resources;

    @Inject
    SearchBoxes(Templates templates, Sources sources, ResourceFactory resources) {
        this.templates = templates;
        this.sources = sources;
        this.resources = resources;
    }

    @Override
    public Html box(Site site) {
        int results = site.settings().integer("search.results", 8);
        if (results < 1) {
            throw new SiteException(
                    site.settings().locate("search.results"),
                    "search.results must be 1 or more, not " + results,
                    "correct the value, or remove the key");
        }
        // The script imports these from beside itself, and a link publishes them.
        MODULES.forEach(this::link);
        return templates
                .requirePartial("sheaf/search-box")
                .render(Map.of(
                        "index",
                        WriteIndex.folder(site),
                        "results",
                        results,
                        "labels",
                        Labels.of(site),
                        "styles",
                        link("sheaf/search.css"),
                        "script",
                        link("sheaf/search.js")));
    }

    private String link(String asset) {
        return resources
                .of(sources.find(Component.ASSETS, asset)
                        .orElseThrow(() -> new SiteException(
                                "the search box needs assets/" + asset, "keep the plugin's assets mounted")))
                .relPermalink();
    }
}
