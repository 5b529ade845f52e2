package dev.sheaf.plugin.functions;

import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.Ledger;
import dev.sheaf.plugin.functions.api.Scratch;
import java.util.Optional;

/** Gives each page and site a scratch pad. */
final class ScratchFacet implements Facet<Scratch> {
    @Override
    public Class<Scratch> type() {
        return Scratch.class;
    }

    @Override
    public Optional<Scratch> of(Faceted owner) {
        return owner instanceof Page page
                ? Optional.of(new Scratch(Ledger.nameOf(page)))
                : owner instanceof Site site
                        ? Optional.of(new Scratch(site.language().code()))
                        : Optional.empty();
    }
}
