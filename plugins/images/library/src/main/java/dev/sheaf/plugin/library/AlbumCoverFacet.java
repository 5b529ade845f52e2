package dev.sheaf.plugin.library;

import dev.sheaf.api.model.Cover;
import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.plugin.library.api.Album;
import jakarta.inject.Inject;
import java.util.Optional;

/** Offers an album's cover for its book, uncut, unless its front matter asks for another picture or for none. */
final class AlbumCoverFacet implements Facet<Cover> {
    private final ShareCardFacet cards;

    @Inject
    AlbumCoverFacet(ShareCardFacet cards) {
        this.cards = cards;
    }

    @Override
    public Class<Cover> type() {
        return Cover.class;
    }

    @Override
    public Optional<Cover> of(Faceted owner) {
        return owner.find(Album.class)
                .filter(album -> cards.of(owner).isPresent())
                .flatMap(Album::cover)
                .map(photo -> new Cover(photo.large().resource().relPermalink(), photo.alt()));
    }
}
