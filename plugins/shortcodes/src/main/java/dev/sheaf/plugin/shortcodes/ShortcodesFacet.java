package dev.sheaf.plugin.shortcodes;

import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.output.RenderScope;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.shortcodes.api.Shortcodes;
import dev.sheaf.plugin.shortcodes.syntax.Parser;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gives each page its {@link Shortcodes}. */
final class ShortcodesFacet implements Facet<Shortcodes> {
    private final Expander expander;
    private final Rendering rendering;

    @Inject
    ShortcodesFacet(Expander expander, Rendering rendering) {
        this.rendering = rendering;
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
                expander.parse(page.content().source()),
                use -> names.add(use.tag().name()));
        boolean mayInclude = page.content().source().text().contains("{{%");
        return Optional.of(new Shortcodes() {
            @Override
            public boolean has(String name) {
                return names.contains(name)
                        || (mayInclude
                                && included(page).anyMatch(other -> other.get(Shortcodes.class)
                                        .calls(name)));
            }

            @Override
            public boolean calls(String name) {
                return names.contains(name);
            }

            @Override
            public Html render() {
                return new Html(expander.include(page));
            }
        });
    }

    /** Parsing the body finds them. Within some page's content that could go in a circle, so there none count. */
    private Stream<Page> included(Page page) {
        if (rendering.current().flatMap(RenderScope::output).isEmpty()) {
            return Stream.empty();
        }
        page.content().headings();
        return expander.includedBy(page).stream();
    }
}
