package dev.sheaf.plugin.tabs;

import dev.sheaf.api.content.Shortcode;
import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;

/** One tab. Its title may be given under any of the names that Hugo's themes have for it. */
final class TabShortcode implements Shortcode {
    private static final List<String> TITLES = List.of("title", "name", "label", "header");

    private final TabMarkup markup;
    private final Problems problems;

    @Inject
    TabShortcode(TabMarkup markup, Problems problems) {
        this.markup = markup;
        this.problems = problems;
    }

    @Override
    public String name() {
        return "tab";
    }

    @Override
    public boolean isFrame() {
        return true;
    }

    @Override
    public Html expand(ShortcodeCall call) {
        ShortcodeCall group = call.parent()
                .filter(parent -> parent.name().equalsIgnoreCase("tabs"))
                .orElseThrow(() -> new SiteException(
                        "this tab is in no group",
                        "put {{< tabs >}} before the first tab, and {{< /tabs >}} after the last"));
        for (String name : call.named().keySet()) {
            if (!TITLES.contains(name) && !name.equals("selected")) {
                problems.warn(
                        call.location(),
                        "the shortcode \"tab\" has no argument \"" + name + "\"",
                        Hints.choices(name, List.of("title", "selected")));
            }
        }
        String title = Stream.concat(
                        TITLES.stream().map(name -> call.string(name, 0, "")),
                        Stream.of(group.string("items", "").split(","))
                                .skip(call.ordinal())
                                .limit(1))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElseThrow(() -> new SiteException("this tab has no title", "write it as {{< tab \"Linux\" >}}"));
        return markup.tab(
                Html.ofText(title.strip()),
                new Html(call.inner()),
                Params.of(call.named()).bool("selected", false));
    }
}
