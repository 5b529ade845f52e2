package dev.sheaf.plugin.codeblocks;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** The files that pages with copy buttons need. */
final class CopyAssets implements PageAssets {
    @Override
    public String marker() {
        return "data-sheaf-copy=\"";
    }

    @Override
    public List<String> files(Site site) {
        return List.of("sheaf/code-copy.js");
    }
}
