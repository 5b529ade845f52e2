package dev.sheaf.plugin.shortcodes.api;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.SourceText;
import java.util.List;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/** Says which of the tags in a text are no shortcodes. Only the first extension is asked, on many threads at once. */
@API(status = API.Status.INTERNAL, since = "0.2")
public interface LiteralTags extends ExtensionPoint {
    /** Those that stay as they are written, of the rising offsets at which a tag opens. */
    List<Integer> among(List<Integer> openers, SourceText text, Page page);
}
