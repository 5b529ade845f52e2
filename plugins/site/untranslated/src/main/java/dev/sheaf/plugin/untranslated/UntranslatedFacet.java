package dev.sheaf.plugin.untranslated;

import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.plugin.multilingual.api.Translations;
import java.util.Optional;

/** Finds the original of a marked page. A list page without text lists its own language's pages, so it has none. */
final class UntranslatedFacet implements Facet<Untranslated> {
    @Override
    public Class<Untranslated> type() {
        return Untranslated.class;
    }

    @Override
    public Optional<Untranslated> of(Faceted owner) {
        if (!(owner instanceof Page page)
                || page.site().language().isDefault()
                || !Boolean.TRUE.equals(page.frontMatter().get(Untranslated.KEY))
                || page.kind().isBranch() && page.content().source().text().isBlank()) {
            return Optional.empty();
        }
        return page.get(Translations.class).others().stream()
                .filter(other -> other.site().language().isDefault())
                .findFirst()
                .map(Untranslated::new);
    }
}
