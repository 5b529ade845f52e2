package dev.sheaf.theme.journal;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Resources;
import dev.sheaf.plugin.jte.api.View;
import java.util.Optional;

/**
 * The picture that stands for a page.
 *
 * @param link the picture as the author names it
 * @param isChosen false if it is merely the bundle's first photo, which the text is likely to show itself
 */
public record Cover(String link, String alt, boolean isChosen) {
    /** The {@code cover} of the front matter, else a file named like one, else the bundle's first JPEG. */
    public static Optional<Cover> of(Page page) {
        Params params = page.params();
        boolean isTable = params.get("cover") instanceof Params;
        String link = params.string(isTable ? "cover.image" : "cover", "");
        String alt = params.string(isTable ? "cover.alt" : "coverAlt", "");
        if (!link.isEmpty()) {
            return Optional.of(new Cover(link, alt, true));
        }
        Resources pictures = page.resources().byType("image");
        return pictures.getMatch("{cover,feature}*")
                .map(file -> new Cover(file.name(), alt, true))
                .or(() -> pictures.getMatch("**.{jpg,jpeg}").map(file -> new Cover(file.name(), alt, false)));
    }

    /** The local file, if it is in the page's bundle or in {@code assets}. */
    public Optional<Resource> file(View view, Page page) {
        return link.contains("//")
                ? Optional.empty()
                : page.resources().get(link).or(() -> view.findAsset(link));
    }

    /** The link to the picture as it is. */
    public String url(View view, Page page) {
        return file(view, page).map(Resource::relPermalink).orElseGet(() -> view.url(link));
    }
}
