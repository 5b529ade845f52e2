package dev.sheaf.plugin.callouts;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.content.Hooks;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.markdown.api.BlockSyntax;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Obsidian's types of any name, and MkDocs' {@code !!! note "Title"}, which goes to the hooks as an alert. */
final class CalloutSyntax implements BlockSyntax {
    private static final Pattern OPENING = Pattern.compile(
            "(?<marks>!!!|\\?\\?\\?\\+?) ?(?<type>[\\w-]++)(?: inline(?: end)?)?(?: ++\"(?<title>.*)\")?");
    private static final Map<String, String> SIGNS = Map.of("???", "-", "???+", "+");

    private final Hooks hooks;

    @Inject
    CalloutSyntax(Hooks hooks) {
        this.hooks = hooks;
    }

    @Override
    public boolean readsAnyAlertType() {
        return true;
    }

    /** A line such as "!!! Wow" stays text: an unknown type needs a title. */
    @Override
    public Optional<String> containerTitle(String line) {
        Matcher opening = OPENING.matcher(line);
        if (!opening.matches()) {
            return Optional.empty();
        }
        return Optional.ofNullable(opening.group("title"))
                .or(() -> Kinds.isKnown(typeOf(opening)) ? Optional.of("") : Optional.empty());
    }

    @Override
    public Html render(List<Container> containers) {
        StringBuilder out = new StringBuilder();
        for (Container container : containers) {
            Matcher opening = OPENING.matcher(container.line());
            if (opening.matches()) {
                String sign = SIGNS.getOrDefault(opening.group("marks"), "");
                hooks.render(new Element.Blockquote(
                                container.context(), container.body(), typeOf(opening), container.title(), sign))
                        .ifPresent(out::append);
            }
        }
        return new Html(out.toString());
    }

    private static String typeOf(Matcher opening) {
        return opening.group("type").toLowerCase(Locale.ROOT);
    }
}
