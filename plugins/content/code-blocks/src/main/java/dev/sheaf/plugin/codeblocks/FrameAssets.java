package dev.sheaf.plugin.codeblocks;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import java.util.List;

/** The files that pages with framed code need. */
final class FrameAssets implements PageAssets {
    @Override
    public String marker() {
        return "class=\"sheaf-code";
    }

    @Override
    public List<String> files(Site site) {
        return List.of("sheaf/code-blocks.css");
    }

    @Override
    public List<String> printStyles() {
        return List.of("sheaf/code-blocks-print.css");
    }
}
