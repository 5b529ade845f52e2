package dev.sheaf.plugin.featuredimage;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Resources;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import dev.sheaf.plugin.srcset.api.PictureSource;
import dev.sheaf.plugin.srcset.api.Srcset;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the picture that a page or the site chooses for itself. */
final class Choices {
    /** The keys that name a picture, each with the key of its description. A key may also hold a table or a list. */
    private record Key(String link, String alt) {}

    private static final List<Key> PAGE_KEYS = List.of(
            new Key("featured_image", "featured_alt"),
            new Key("featuredImage", "featuredAlt"),
            new Key("cover", "coverAlt"),
            new Key("image", "imageAlt"),
            new Key("images", "imageAlt"));
    private static final List<Key> SITE_KEYS = List.of(
            new Key("featuredImage.default", "featuredImage.alt"),
            new Key("params.post_image", "params.post_image_alt"),
            new Key("params.featured_image", "params.featured_alt"),
            new Key("params.images", "params.imageAlt"));

    private final Optional<Srcset> srcset;
    private final Sources sources;
    private final ResourceFactory factory;
    private final Problems problems;
    private final Map<Page, Optional<FeaturedImage>> byPage = new ConcurrentHashMap<>();

    @Inject
    Choices(Optional<Srcset> srcset, Sources sources, ResourceFactory factory, Problems problems) {
        this.srcset = srcset;
        this.sources = sources;
        this.factory = factory;
        this.problems = problems;
    }

    /** Whether a page wants no picture at all. */
    static boolean declines(Page page) {
        return PAGE_KEYS.stream()
                .anyMatch(key -> Boolean.FALSE.equals(page.params().get(key.link())));
    }

    /** From the front matter, else a file of the bundle that is named like one. */
    Optional<FeaturedImage> of(Page page) {
        Optional<FeaturedImage> known = byPage.get(page);
        if (known == null) {
            known = named(page, page.params(), PAGE_KEYS).or(() -> inBundle(page));
            byPage.put(page, known);
        }
        return known;
    }

    Optional<FeaturedImage> of(Site site) {
        return named(site.home(), site.settings(), SITE_KEYS);
    }

    private Optional<FeaturedImage> inBundle(Page page) {
        Resources pictures = page.resources().byType("image");
        String alt = PAGE_KEYS.stream()
                .map(key -> altOf(page.params(), key))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return Stream.of("featured", "feature*", "cover*", "*{feature,cover,thumbnail}*")
                .flatMap(name -> pictures.getMatch(name).stream())
                .findFirst()
                .flatMap(file -> find(page, UrlPaths.encode(file.name()), alt));
    }

    private Optional<FeaturedImage> named(Page page, Params params, List<Key> keys) {
        for (Key key : keys) {
            String link = linkIn(params.find(key.link()));
            if (!link.isEmpty()) {
                Optional<FeaturedImage> found = find(page, link, altOf(params, key));
                if (found.isPresent()) {
                    return found;
                }
                Location at = params.locate(key.link());
                String hint = Hints.didYouMean(
                        link,
                        page.resources().byType("image").stream()
                                .map(Resource::name)
                                .toList());
                problems.warn(
                        at.isKnown() ? at : page.location(),
                        "there is no picture \"" + link + "\"",
                        hint != null ? hint : "put the file in the page's bundle, in assets or in static");
            }
        }
        return Optional.empty();
    }

    private static String linkIn(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.isEmpty() ? "" : linkIn(list.get(0));
        }
        if (value instanceof Map<?, ?> table) {
            return linkIn(table.get(table.containsKey("image") ? "image" : "src"));
        }
        return value instanceof String link ? link.strip() : "";
    }

    private static String altOf(Params params, Key key) {
        return params.string(key.link() + ".alt", params.string(key.alt(), ""));
    }

    private Optional<FeaturedImage> find(Page page, String link, String alt) {
        return srcset.map(service -> service.resolve(page, link))
                .orElseGet(() -> resolve(page, link))
                .map(source -> new FeaturedImage(
                        page,
                        link,
                        alt.isEmpty() ? source.params().string("alt", "") : alt,
                        source.file(),
                        source.file().isPresent() ? "" : source.link(),
                        false));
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
