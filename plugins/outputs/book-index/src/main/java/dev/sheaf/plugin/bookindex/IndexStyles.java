package dev.sheaf.plugin.bookindex;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** The look of the index, which only books have. */
final class IndexStyles implements PageAssets {
    @Override
    public String marker() {
        return "class=\"book-index\"";
    }

    @Override
    public List<String> files(Site site) {
        return List.of();
    }

    @Override
    public List<String> printStyles() {
        return List.of("sheaf/book-index.css");
    }
}
