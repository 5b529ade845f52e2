package dev.sheaf.plugin.gallery;

import dev.sheaf.api.model.Hidden;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Resources;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Glob;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.featuredimage.api.BundlePictures;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import dev.sheaf.plugin.gallery.api.PhotoSource;
import dev.sheaf.plugin.gallery.settings.PhotoFiles;
import dev.sheaf.plugin.video.api.Clip;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses and orders the pictures of a gallery. */
final class Selection {
    private final Extensions extensions;

    @Inject
    Selection(Extensions extensions) {
        this.extensions = extensions;
    }

    List<Resource> of(Page page, Options options) {
        String from = options.values().string("page", "");
        List<Resource> all = from.isEmpty()
                ? pictures(page)
                : below(page.site()
                        .page(from, page)
                        .orElseThrow(() -> new SiteException(
                                "there is no page \"" + from + "\" to take photos from",
                                Hints.didYouMean(
                                        from,
                                        page.site().everyPage().stream()
                                                .map(Page::path)
                                                .toList()))));
        List<Resource> chosen = new ArrayList<>(matching(all, options.values().string("match", "")));
        switch (options.values().choice("sort", "weight", "name", "date")) {
            case "name" -> chosen.sort(BundlePictures.byName());
            case "date" -> chosen.sort(DateOrder.of(chosen));
            default -> {}
        }
        if (options.values().bool("reverse", false)) {
            Collections.reverse(chosen);
        }
        return chosen.stream().limit(options.limit()).toList();
    }

    /** The page's own featured image. In place of one that cannot be cut, such as an SVG or a URL, its first photo. */
    Optional<Resource> cover(Page page) {
        return page.find(FeaturedImage.class)
                .filter(featured -> !featured.isInherited())
                .flatMap(featured -> featured.file()
                        .filter(file -> PhotoFiles.isPhoto(file.path()))
                        .or(() -> pictures(page).stream().findFirst()));
    }

    /** The video of a Live Photo. Its param {@code clip} names one of the page that shows the photo, or of the bundle that holds it. */
    Optional<Clip> motion(Page page, Resource photo) {
        String name = photo.params().string("clip", "");
        Stream<Page> owners = name.isEmpty()
                ? Stream.empty()
                : Stream.of(
                                pageOf(page, photo).flatMap(Page::parent),
                                pageOf(page, photo),
                                Optional.of(page),
                                bundleOf(page, photo))
                        .flatMap(Optional::stream);
        return Stream.concat(
                        extensions.all(PhotoSource.class).stream().flatMap(source -> source.clip(photo).stream()),
                        owners.flatMap(owner -> owner.resources().get(name).stream()))
                .findFirst()
                .flatMap(video -> video.find(Clip.class));
    }

    /** The photo's own page, which its param {@code page} names. */
    static Optional<Page> pageOf(Page page, Resource photo) {
        return photo.params().get("page") instanceof String path ? page.site().page(path, page) : Optional.empty();
    }

    private static Optional<Page> bundleOf(Page page, Resource photo) {
        return photo.file().flatMap(file -> page.site().page("/" + UrlPaths.parent(file.path())));
    }

    private List<Resource> below(Page page) {
        Optional<List<Resource>> supplied = supplied(page).map(own -> Stream.concat(
                        own.stream(),
                        Hidden.shownOn(page, page.sections()).stream().flatMap(inner -> below(inner).stream()))
                .distinct()
                .toList());
        return supplied.orElseGet(() -> {
            Stream<Page> inner = page.kind().isBranch()
                    ? Hidden.shownOn(page, page.regularPagesRecursive()).stream()
                    : Stream.empty();
            return Stream.concat(Stream.of(page), inner)
                    .flatMap(each -> pictures(each).stream())
                    .toList();
        });
    }

    private Optional<List<Resource>> supplied(Page page) {
        return extensions.all(PhotoSource.class).stream()
                .flatMap(source -> source.photos(page).stream())
                .findFirst();
    }

    private List<Resource> pictures(Page page) {
        return supplied(page).orElseGet(() -> bundled(page));
    }

    /** A bundle's photos, and those of its videos that can be played and belong to no Live Photo. */
    private static List<Resource> bundled(Page page) {
        List<Resource> photos = BundlePictures.of(page).stream()
                .filter(file -> PhotoFiles.isPhoto(file.path()))
                .toList();
        List<Resource> videos = page.resources().byType("video");
        if (videos.isEmpty()) {
            return photos;
        }
        Set<Resource> live = page.resources().stream()
                .filter(file -> !(file instanceof Page))
                .flatMap(file -> page.resources().get(file.params().string("clip", "")).stream())
                .collect(Collectors.toSet());
        Stream<Resource> clips = BundlePictures.shown(page, videos).stream()
                .filter(file -> !live.contains(file) && file.find(Clip.class).isPresent());
        return Stream.concat(photos.stream(), clips)
                .sorted(BundlePictures.byWeight())
                .toList();
    }

    private static List<Resource> matching(List<Resource> all, String match) {
        if (match.isEmpty()) {
            return all;
        }
        Glob glob = Glob.of(match.toLowerCase(Locale.ROOT));
        Set<Resource> named = new HashSet<>(Resources.of(all).match(match));
        List<Resource> found = all.stream()
                .filter(file -> named.contains(file)
                        || glob.matches(
                                file.params().string("file", file.name()).toLowerCase(Locale.ROOT)))
                .toList();
        if (found.isEmpty()) {
            throw new SiteException(
                    "no photo matches \"" + match + "\"",
                    Hints.choices(match, all.stream().map(Resource::name).toList()));
        }
        return found;
    }
}
