package dev.sheaf.plugin.bookindex;

import dev.sheaf.api.content.Shortcode;
import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import java.text.Normalizer;
import java.util.List;

/** Leaves an empty element that holds a term. */
final class IndexShortcode implements Shortcode {
    static final String PREFIX = "data-index-";
    private static final List<String> NAMES = List.of("term", "sub", "sort", "see");

    @Override
    public String name() {
        return "index";
    }

    @Override
    public Html expand(ShortcodeCall call) {
        for (String name : call.named().keySet()) {
            if (!NAMES.contains(name)) {
                throw new SiteException("index has no argument \"" + name + "\"", Hints.choices(name, NAMES));
            }
        }
        if (call.string("term", 0, "").isBlank() || call.positional().size() > 2) {
            throw new SiteException(
                    "index takes a term, and may take a sub-entry",
                    "quote each, as in {{< index \"fruit trees\" \"pruning\" >}}");
        }
        StringBuilder mark = new StringBuilder("<span");
        for (String name : NAMES) {
            String value = Normalizer.normalize(
                    call.string(name, NAMES.indexOf(name), "").strip().replaceAll("\\s+", " "), Normalizer.Form.NFC);
            mark.append(value.isEmpty() ? "" : " " + PREFIX + name + "=\"" + Html.escape(value) + "\"");
        }
        return new Html(mark + "></span>");
    }
}
