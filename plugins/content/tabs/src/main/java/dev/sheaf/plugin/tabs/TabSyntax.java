package dev.sheaf.plugin.tabs;

import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.markdown.api.BlockSyntax;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code === "Title"}. With {@code ===+} a tab is the one shown at first, and with {@code ===!} it begins a new group. */
final class TabSyntax implements BlockSyntax {
    private static final Pattern OPENING = Pattern.compile("===[+!]{0,2} ++\"(.+)\"");

    private final TabMarkup markup;

    @Inject
    TabSyntax(TabMarkup markup) {
        this.markup = markup;
    }

    @Override
    public Optional<String> containerTitle(String line) {
        Matcher opening = OPENING.matcher(line);
        return opening.matches() ? Optional.of(opening.group(1)) : Optional.empty();
    }

    @Override
    public Html render(List<Container> tabs) {
        StringBuilder groups = new StringBuilder();
        StringBuilder group = new StringBuilder();
        for (Container tab : tabs) {
            String marks = tab.line().substring(0, tab.line().indexOf(' '));
            if (marks.contains("!") && !group.isEmpty()) {
                groups.append(markup.group(new Html(group.toString())));
                group.setLength(0);
            }
            group.append(markup.tab(tab.title(), tab.body(), marks.contains("+")));
        }
        return new Html(groups.append(markup.group(new Html(group.toString()))).toString());
    }
}
