package dev.sheaf.plugin.tabs;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** The files that pages with tabs need. */
final class TabAssets implements PageAssets {
    @Override
    public String marker() {
        return "class=\"sheaf-tabs";
    }

    @Override
    public List<String> files(Site site) {
        return List.of("sheaf/tabs.css", "sheaf/tabs.js");
    }

    @Override
    public List<String> printStyles() {
        return List.of("sheaf/tabs-print.css");
    }
}
