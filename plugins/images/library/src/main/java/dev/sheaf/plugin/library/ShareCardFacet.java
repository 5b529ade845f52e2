package dev.sheaf.plugin.library;

import dev.sheaf.api.image.Image;
import dev.sheaf.api.image.Size;
import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import dev.sheaf.plugin.featuredimage.api.PictureKey;
import dev.sheaf.plugin.gallery.api.Galleries;
import dev.sheaf.plugin.gallery.api.Photo;
import dev.sheaf.plugin.library.Catalog.Entry;
import jakarta.inject.Inject;
import java.util.Optional;

/** Lets a sized copy of a photo stand for its page, and of the cover for an album. */
final class ShareCardFacet implements Facet<FeaturedImage> {
    private static final Size CARD = new Size(1200, 630);

    private final LibraryQuery query;
    private final LibraryPictures pictures;
    private final Galleries galleries;
    private final Watermark watermark;

    @Inject
    ShareCardFacet(LibraryQuery query, LibraryPictures pictures, Galleries galleries, Watermark watermark) {
        this.query = query;
        this.pictures = pictures;
        this.galleries = galleries;
        this.watermark = watermark;
    }

    @Override
    public Class<FeaturedImage> type() {
        return FeaturedImage.class;
    }

    @Override
    public Optional<FeaturedImage> of(Faceted owner) {
        return owner instanceof Page page ? entryOf(page).map(this::featured) : Optional.empty();
    }

    /** Nothing for a page whose front matter asks for another picture, or for none. */
    private Optional<Entry> entryOf(Page page) {
        Optional<Catalog.Place> place = query.place(page);
        Optional<Catalog.Shelf> shelf = query.shelf(page);
        if (place.isEmpty() && shelf.isEmpty()) {
            return Optional.empty();
        }
        query.note(page, place.isPresent() ? LibraryQuery.Part.PHOTO : LibraryQuery.Part.COVER);
        if (PictureKey.OF_PAGE.stream().map(PictureKey::name).anyMatch(page.params()::has)
                && query.catalog(page.site()).namedCover(page).isEmpty()) {
            return Optional.empty();
        }
        return place.map(Catalog.Place::entry).or(() -> shelf.flatMap(Catalog.Shelf::cover));
    }

    private FeaturedImage featured(Entry entry) {
        Resource shown = pictures.of(entry);
        Photo photo = galleries.photo(entry.album(), shown);
        Image copy = watermark.isOn() && !entry.item().isVideo() ? card(shown.get(Image.class)) : photo.large();
        return new FeaturedImage(
                entry.album(),
                UrlPaths.encode(entry.file().name()),
                photo.alt(),
                Optional.of(copy.resource()),
                "",
                false,
                false);
    }

    /** In the shape that link previews have, since cutting a marked picture to it would cut off the mark. */
    private Image card(Image whole) {
        int width = Math.min(CARD.width(), Math.min(whole.width(), whole.height() * CARD.width() / CARD.height()));
        return watermark.on(
                whole.fill(width + "x" + Math.max(1, width * CARD.height() / CARD.width()) + " center jpg"));
    }
}
