package dev.sheaf.plugin.tabs;

import dev.sheaf.api.content.Shortcode;
import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.Html;
import jakarta.inject.Inject;
import java.util.Set;

/** A group of tabs. */
final class TabsShortcode implements Shortcode {
    private final TabMarkup markup;
    private final Problems problems;

    @Inject
    TabsShortcode(TabMarkup markup, Problems problems) {
        this.markup = markup;
        this.problems = problems;
    }

    @Override
    public String name() {
        return "tabs";
    }

    @Override
    public boolean isFrame() {
        return true;
    }

    @Override
    public Html expand(ShortcodeCall call) {
        if (!call.positional().isEmpty()
                || !Set.of("items").containsAll(call.named().keySet())) {
            problems.warn(
                    call.location(),
                    "the shortcode \"tabs\" has no argument but \"items\"",
                    "remove the others; groups need no name, and tabs of one title switch together");
        }
        return markup.group(new Html(call.inner()));
    }
}
