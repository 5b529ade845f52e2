package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** What a page with a diagram of any kind links. */
final class DiagramAssets implements PageAssets {
    static final String FOLDER = "sheaf/diagrams/";

    @Override
    public String marker() {
        return "data-diagram=\"";
    }

    @Override
    public List<String> files(Site site) {
        return List.of(FOLDER + "diagrams.css", FOLDER + "scheme.js");
    }

    @Override
    public List<String> printStyles() {
        return List.of(FOLDER + "print.css");
    }
}
