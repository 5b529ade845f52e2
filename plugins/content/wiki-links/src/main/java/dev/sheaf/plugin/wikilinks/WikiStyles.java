package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** The look of embeds and of links that lead to nothing. */
final class WikiStyles implements PageAssets {
    @Override
    public String marker() {
        return "class=\"sheaf-wiki-";
    }

    @Override
    public List<String> files(Site site) {
        return List.of("sheaf/wiki-links.css");
    }

    @Override
    public List<String> printStyles() {
        return List.of("sheaf/wiki-links-print.css");
    }
}
