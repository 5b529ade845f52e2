package dev.sheaf.plugin.shortcodes;

import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.shortcodes.api.Shortcodes;
import dev.sheaf.plugin.shortcodes.syntax.Parser;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Gives each page its {@link Shortcodes}. */
final class ShortcodesFacet implements Facet<Shortcodes> {
    private final Expander expander;

    @Inject
    ShortcodesFacet(Expander expander) {
        this.expander = expander;
    }

    @Override
    public Class<Shortcodes> type() {
        return Shortcodes.class;
    }

    @Override
    public Optional<Shortcodes> of(Faceted owner) {
        if (!(owner instanceof Page page)) {
            return Optional.empty();
        }
        Set<String> names = new HashSet<>();
        Parser.forEachUse(
                Parser.parse(page.content().source()),
                use -> names.add(use.tag().name()));
        return Optional.of(new Shortcodes() {
            @Override
            public boolean has(String name) {
                return names.contains(name);
            }

            @Override
            public Html render() {
                return new Html(expander.include(page));
            }
        });
    }
}
