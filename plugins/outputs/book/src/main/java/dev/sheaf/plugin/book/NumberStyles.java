package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** Links the few rules that numbers need on the web. */
final class NumberStyles implements PageAssets {
    @Override
    public String marker() {
        return "<span class=\"equation\"";
    }

    @Override
    public List<String> files(Site site) {
        return List.of("sheaf/equations.css");
    }
}
