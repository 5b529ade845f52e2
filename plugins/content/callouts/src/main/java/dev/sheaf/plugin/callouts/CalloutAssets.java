package dev.sheaf.plugin.callouts;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** The files that pages with callouts need. */
final class CalloutAssets implements PageAssets {
    @Override
    public String marker() {
        return "class=\"sheaf-callout";
    }

    @Override
    public List<String> files(Site site) {
        return List.of("sheaf/callouts.css");
    }

    @Override
    public List<String> printStyles() {
        return List.of("sheaf/callouts-print.css");
    }
}
