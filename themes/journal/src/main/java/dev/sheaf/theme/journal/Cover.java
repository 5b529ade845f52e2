package dev.sheaf.theme.journal;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import java.util.Optional;

/**
 * The picture that stands for a page.
 *
 * @param isChosen false if it is inherited, or merely the bundle's first photo, which the text is likely to show itself
 */
public record Cover(FeaturedImage image, boolean isChosen) {
    /** The page's own featured image, else the bundle's first JPEG, else an inherited one. */
    public static Optional<Cover> of(Page page) {
        Optional<FeaturedImage> featured = page.find(FeaturedImage.class);
        return featured.filter(image -> !image.isInherited())
                .map(image -> new Cover(image, true))
                .or(() -> firstPhoto(page).or(() -> featured).map(image -> new Cover(image, false)));
    }

    private static Optional<FeaturedImage> firstPhoto(Page page) {
        return page.resources()
                .byType("image")
                .getMatch("**.{jpg,jpeg}")
                .map(file -> new FeaturedImage(page, UrlPaths.encode(file.name()), "", Optional.of(file), "", false));
    }
}
