package dev.sheaf.api.model;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The picture for the cover of a book that begins with a page. The plugin {@code featured-image} provides this facet.
 *
 * @param link as the author wrote it, to be read against the page
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public record Cover(String link, String alt) {
    /** The facet, or else what {@code cover} and {@code coverAlt} say in the front matter. */
    public static Optional<Cover> of(Page page) {
        return page.find(Cover.class)
                .or(() -> page.params().get("cover") instanceof String link && !link.isBlank()
                        ? Optional.of(new Cover(link, page.params().string("coverAlt", "")))
                        : Optional.empty());
    }
}
