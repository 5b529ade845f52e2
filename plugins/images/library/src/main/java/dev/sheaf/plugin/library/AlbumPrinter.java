package dev.sheaf.plugin.library;

import dev.sheaf.api.image.Image;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.PhotoOriginals;
import dev.sheaf.plugin.book.api.PrintFilter;
import dev.sheaf.plugin.gallery.api.Galleries;
import dev.sheaf.plugin.library.api.Album;
import dev.sheaf.plugin.library.api.PhotoPage;
import dev.sheaf.plugin.library.scan.LibraryScan;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gives a book the photos that a theme shows in its layouts and not in the text, and puts the watermark on an original that is printed. */
final class AlbumPrinter implements PrintFilter, PhotoOriginals {
    private static final Pattern PLACED = Pattern.compile("class=\"sheaf-gallery sheaf-gallery-(grid|rows|single)");

    private final Galleries galleries;
    private final LibraryScan scan;
    private final Watermark watermark;

    @Inject
    AlbumPrinter(Galleries galleries, LibraryScan scan, Watermark watermark) {
        this.galleries = galleries;
        this.scan = scan;
        this.watermark = watermark;
    }

    @Override
    public Html addition(Page page) {
        if (PLACED.matcher(page.content().html().text()).find()) {
            return Html.EMPTY;
        }
        return page.find(PhotoPage.class)
                .map(photo -> galleries.single(photo.album(), photo.photo().original(), Map.of()))
                .or(() -> page.find(Album.class).map(album -> galleries.gallery(page, Map.of())))
                .orElse(Html.EMPTY);
    }

    @Override
    public Html filter(Html chapter, Page page) {
        return chapter;
    }

    @Override
    public Optional<Original> behind(Resource shown, Page page) {
        return shown.file()
                .filter(scan.inventory()::isOriginal)
                .flatMap(file -> shown.find(Image.class))
                .map(whole -> new Original(whole, watermark::on));
    }
}
