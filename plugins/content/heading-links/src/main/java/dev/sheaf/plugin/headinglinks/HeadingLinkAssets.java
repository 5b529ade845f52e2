package dev.sheaf.plugin.headinglinks;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** The files that pages with links beside their headings need. */
final class HeadingLinkAssets implements PageAssets {
    @Override
    public String marker() {
        return "class=\"sheaf-heading-link";
    }

    @Override
    public List<String> files(Site site) {
        return List.of("sheaf/heading-links.css");
    }
}
