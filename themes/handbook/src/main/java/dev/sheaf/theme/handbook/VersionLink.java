package dev.sheaf.theme.handbook;

import dev.sheaf.api.model.Dimension;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.plugin.matrix.api.Counterparts;
import java.util.List;

/**
 * One entry of the version switch.
 *
 * @param url of the page in that version, else of the nearest page above it that the version has
 */
public record VersionLink(String label, String url, boolean isCurrent, boolean isDefault) {
    /** A link for each version, the page's own too. Empty if the site has one version. */
    public static List<VersionLink> all(Page page) {
        List<Site> sites = page.site().along(Dimension.VERSION);
        if (sites.size() < 2) {
            return List.of();
        }
        return sites.stream()
                .map(site -> new VersionLink(
                        site.version().label(),
                        nearest(page, site).relPermalink(),
                        site.equals(page.site()),
                        site.version().isDefault()))
                .filter(link -> !link.url().isEmpty())
                .toList();
    }

    private static Page nearest(Page page, Site site) {
        return page.get(Counterparts.class)
                .in(site)
                .filter(Page::isRendered)
                .or(() -> page.parent().map(above -> nearest(above, site)))
                .orElse(site.home());
    }
}
