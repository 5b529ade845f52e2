package dev.sheaf.plugin.featuredimage;

import dev.sheaf.api.model.Cover;
import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import java.util.Optional;

/** Offers a page's picture for its book's cover, if the page has chosen it: a screenshot in its text, or the site's logo, is no cover. */
public final class CoverFacet implements Facet<Cover> {
    @Override
    public Class<Cover> type() {
        return Cover.class;
    }

    @Override
    public Optional<Cover> of(Faceted owner) {
        return owner.find(FeaturedImage.class)
                .filter(picture -> picture.isChosen() && !picture.isInherited())
                .map(picture -> new Cover(picture.link(), picture.alt()));
    }
}
