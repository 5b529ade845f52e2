package dev.sheaf.plugin.citations;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** The look of a list of references, on the web and on paper. */
final class ReferenceStyles implements PageAssets {
    @Override
    public String marker() {
        return References.LIST + "=\"";
    }

    @Override
    public List<String> files(Site site) {
        return List.of("sheaf/citations.css");
    }

    @Override
    public List<String> printStyles() {
        return List.of("sheaf/citations.css", "sheaf/citations-print.css");
    }
}
