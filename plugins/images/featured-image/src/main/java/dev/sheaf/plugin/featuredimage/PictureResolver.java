package dev.sheaf.plugin.featuredimage;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.image.Image;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Resources;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.featuredimage.api.BundlePictures;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import dev.sheaf.plugin.srcset.api.PictureSource;
import dev.sheaf.plugin.srcset.api.Srcset;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns links and files into {@link FeaturedImage}s. */
final class PictureResolver {
    private static final List<String> SHOWN_BY_BROWSERS = List.of("svg", "jpeg", "png", "gif", "webp", "avif");

    private final Optional<Srcset> srcset;
    private final Sources sources;
    private final ResourceFactory factory;

    @Inject
    PictureResolver(Optional<Srcset> srcset, Sources sources, ResourceFactory factory) {
        this.srcset = srcset;
        this.sources = sources;
        this.factory = factory;
    }

    /** A link's file, with what front matter and data files say of it. */
    Optional<PictureSource> source(Page page, String link) {
        return srcset.map(service -> service.resolve(page, link)).orElseGet(() -> resolve(page, link));
    }

    /** What a link leads to. A pattern passes over hidden pictures. */
    Optional<FeaturedImage> byLink(Page page, String link, String alt) {
        Optional<PictureSource> found = source(page, link);
        if (link.contains("*")
                && found.flatMap(PictureSource::file)
                        .filter(BundlePictures.hiddenOn(page))
                        .isPresent()) {
            return Resources.of(BundlePictures.of(page))
                    .getMatch(UrlPaths.decode(UrlPaths.withoutQuery(link)))
                    .map(file -> byFile(page, file, alt));
        }
        return found.map(source -> new FeaturedImage(
                page,
                link,
                alt.isEmpty() ? source.params().string("alt", "") : alt,
                source.file(),
                source.file().isPresent() ? "" : source.link(),
                false));
    }

    /** A file of this or another bundle. */
    FeaturedImage byFile(Page page, Resource file, String alt) {
        // Front matter may give several files one name.
        boolean isFoundByName =
                page.resources().get(file.name()).filter(file::equals).isPresent();
        String link = UrlPaths.encode(isFoundByName ? file.name() : "/" + file.path());
        return byLink(page, link, alt)
                .filter(found -> found.file().equals(Optional.of(file)))
                .orElseGet(() -> new FeaturedImage(
                        page,
                        link,
                        alt.isEmpty() ? file.params().string("alt", "") : alt,
                        Optional.of(file),
                        "",
                        false));
    }

    /** Whether a file can be put on a page. One that nobody named must not fail the build. */
    static boolean isUsable(Resource file) {
        Optional<Image> image = file.find(Image.class);
        try {
            // Only a plan is made, which reads the file's header and looks for a backend.
            image.ifPresent(picture -> picture.fit("16x16 jpg"));
        } catch (SiteException unreadable) {
            return false;
        }
        return image.isPresent()
                || (file.resourceType().equals("image")
                        && SHOWN_BY_BROWSERS.contains(file.mediaType().subType()));
    }

    /** The look-up of a site without {@code srcset}. */
    private Optional<PictureSource> resolve(Page page, String link) {
        if (UrlPaths.isAbsoluteUrl(link)) {
            return Optional.of(new PictureSource(Optional.empty(), link, Params.EMPTY));
        }
        String path = UrlPaths.decode(link);
        Resources pictures = page.resources().byType("image");
        return pictures.get(path)
                .or(() -> path.contains("*") ? pictures.getMatch(path) : Optional.empty())
                .or(() -> Stream.of(Component.ASSETS, Component.STATIC)
                        .flatMap(component -> sources.find(component, UrlPaths.join(path)).stream())
                        .findFirst()
                        .map(factory::of))
                .or(() -> page.site()
                        .page("/" + UrlPaths.join(UrlPaths.parent(path)))
                        .flatMap(other -> other.resources().get(UrlPaths.name(path))))
                .map(file -> new PictureSource(Optional.of(file), link, file.params()));
    }
}
