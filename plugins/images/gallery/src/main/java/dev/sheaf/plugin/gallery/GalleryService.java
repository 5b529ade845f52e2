package dev.sheaf.plugin.gallery;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.image.Image;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.gallery.api.Galleries;
import dev.sheaf.plugin.gallery.api.Photo;
import dev.sheaf.plugin.gallery.api.PhotoSource;
import dev.sheaf.plugin.gallery.settings.SettingsFiles;
import dev.sheaf.plugin.gallery.settings.Sizes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns a page and options into photos, and hands them on for markup. */
final class GalleryService implements Galleries {
    private final SettingsFiles files;
    private final GalleryMarkup markup;
    private final Selection selection;
    private final Extensions extensions;
    private final ShownPhotos shown;

    @Inject
    GalleryService(
            SettingsFiles files, GalleryMarkup markup, Selection selection, Extensions extensions, ShownPhotos shown) {
        this.shown = shown;
        this.selection = selection;
        this.extensions = extensions;
        this.files = files;
        this.markup = markup;
    }

    @Override
    public Html gallery(Page page, Map<String, ?> given) {
        Options options = options(page, given, Options.OF_GALLERY);
        return markup.of(page, options.values().choice("layout", "grid", "rows"), chosen(page, options), options);
    }

    @Override
    public Html carousel(Page page, Map<String, ?> given) {
        Options options = options(page, given, Options.OF_CAROUSEL);
        return markup.of(page, "carousel", chosen(page, options), options);
    }

    @Override
    public List<Photo> photos(Page page, Map<String, ?> given) {
        return chosen(page, options(page, given, Options.OF_GALLERY)).stream()
                .map(Copies::photo)
                .toList();
    }

    @Override
    public Optional<Image> cover(Page page) {
        Sizes sizes = usualSizes(page);
        return selection.cover(page).map(file -> copies(file, sizes).cover());
    }

    @Override
    public Photo photo(Page page, Resource file) {
        return copies(file, usualSizes(page)).photo();
    }

    @Override
    public Html single(Page page, Resource file, Map<String, ?> given) {
        Options options = options(page, given, Options.OF_SINGLE);
        return markup.of(page, "single", List.of(copies(file, Sizes.of(options.values()))), options);
    }

    @Override
    public Html thumbnail(Page page, Resource file, String sizes) {
        return markup.thumbnail(page, copies(file, usualSizes(page)), sizes);
    }

    /** The photo with which a gallery or a carousel begins; no video. */
    Optional<Resource> first(Page page, Map<String, ?> given) {
        return selection.of(page, options(page, given, Options.OF_PAGE)).stream()
                .filter(file -> !file.resourceType().equals("video"))
                .findFirst();
    }

    private Sizes usualSizes(Page page) {
        return Sizes.of(options(page, Map.of(), List.of()).values());
    }

    private Options options(Page page, Map<String, ?> given, List<String> known) {
        // Themes use the param gallery for their own ends, so only a table counts.
        Params ofPage = page.params().get("gallery") instanceof Params
                ? Options.checked(page.params().table("gallery"), Options.OF_PAGE)
                : Params.EMPTY;
        return new Options(Options.checked(Params.of(given), known)
                .over(ofPage)
                .over(page.site().settings().table("gallery"))
                .over(files.sizesAt(
                        page.file().map(file -> UrlPaths.parent(file.path())).orElse(""))));
    }

    private List<Copies> chosen(Page page, Options options) {
        Sizes sizes = Sizes.of(options.values());
        return selection.of(page, options).stream()
                .map(file -> copies(file, sizes))
                .toList();
    }

    private Copies copies(Resource file, Sizes sizes) {
        return shown.add(new Copies(file, sizes, extensions.all(PhotoSource.class)));
    }
}
