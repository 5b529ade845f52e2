package dev.sheaf.plugin.featuredimage;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Remembered;
import dev.sheaf.plugin.featuredimage.api.BundlePictures;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import dev.sheaf.plugin.featuredimage.api.PictureKey;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the picture that a page or the site chooses for itself. */
final class ChosenPictures {
    private static final List<PictureKey> SITE_KEYS = List.of(
            new PictureKey("featuredImage.default", "featuredImage.alt"),
            new PictureKey("params.post_image", "params.post_image_alt"),
            new PictureKey("params.featured_image", "params.featured_alt"),
            new PictureKey("params.images", "params.imageAlt"));

    /** In order of preference. */
    private static final List<String> NAMES = List.of("featured", "feature", "cover", "thumbnail");

    /** Words end at anything but a letter, and where a capital follows a small letter. */
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private final PictureResolver lookup;
    private final Problems problems;
    private final Remembered<Page, Optional<FeaturedImage>> byPage = new Remembered<>();

    @Inject
    ChosenPictures(PictureResolver lookup, Problems problems) {
        this.lookup = lookup;
        this.problems = problems;
    }

    /** Whether a page wants no picture at all. */
    static boolean declines(Page page) {
        return PictureKey.OF_PAGE.stream()
                .map(key -> page.params().get(key.name()))
                .anyMatch(value -> Boolean.FALSE.equals(value)
                        || (value instanceof String word && word.matches("(?i)false|no|off")));
    }

    /** The description that the front matter gives to a picture that it does not name. */
    static String altOf(Page page) {
        return PictureKey.OF_PAGE.stream()
                .map(key -> key.altIn(page.params()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** From the front matter, else a file of the bundle that is marked as the cover, else one that is named like it. */
    Optional<FeaturedImage> of(Page page) {
        return byPage.get(page, key -> named(page, page.params(), PictureKey.OF_PAGE)
                .or(() ->
                        marked(page).or(() -> namedLikeOne(page)).map(file -> lookup.byFile(page, file, altOf(page)))));
    }

    Optional<FeaturedImage> of(Site site) {
        return named(site.home(), site.settings(), SITE_KEYS);
    }

    /** A hidden photo counts too: that is how a cover is kept out of its own gallery. */
    private static Optional<Resource> marked(Page page) {
        return Stream.concat(BundlePictures.of(page).stream(), page.resources().byType("image").stream())
                .filter(file -> Optional.ofNullable(file.params().get("cover"))
                        .flatMap(Values::asBoolean)
                        .orElse(false))
                .findFirst();
    }

    private static Optional<Resource> namedLikeOne(Page page) {
        return BundlePictures.of(page).stream()
                .filter(file -> rank(file) < Integer.MAX_VALUE)
                .sorted(Comparator.comparingInt(ChosenPictures::rank))
                .filter(PictureResolver::isUsable)
                .findFirst();
    }

    /** A name that begins with one of the words beats one that holds it further on. */
    private static int rank(Resource file) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(UrlPaths.name(file.name()))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        return NAMES.stream()
                .filter(words::contains)
                .mapToInt(name -> NAMES.indexOf(name) + (words.indexOf(name) == 0 ? 0 : NAMES.size()))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private Optional<FeaturedImage> named(Page page, Params params, List<PictureKey> keys) {
        for (PictureKey key : keys) {
            String link = key.linkIn(params);
            if (!link.isEmpty()) {
                Optional<FeaturedImage> found = lookup.byLink(page, link, key.altIn(params));
                if (found.isPresent()) {
                    return found;
                }
                Location at = params.locate(key.name());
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
}
