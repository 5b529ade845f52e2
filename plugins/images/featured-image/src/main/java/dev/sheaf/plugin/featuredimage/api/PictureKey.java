package dev.sheaf.plugin.featuredimage.api;

import dev.sheaf.api.data.Params;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A key that names a picture. It may also hold a table or a list.
 *
 * @param altKey the key of the picture's description
 */
@API(status = API.Status.INTERNAL, since = "0.2")
public record PictureKey(String name, String altKey) {
    /** Those of front matter, in order of preference. */
    public static final List<PictureKey> OF_PAGE = List.of(
            new PictureKey("featured_image", "featured_alt"),
            new PictureKey("featuredImage", "featuredAlt"),
            new PictureKey("cover", "coverAlt"),
            new PictureKey("image", "imageAlt"),
            new PictureKey("images", "imageAlt"));

    /** The link as it is written; empty if there is none. */
    public String linkIn(Params params) {
        return linkOf(params.find(name));
    }

    /** The description; empty if there is none. */
    public String altIn(Params params) {
        return params.string(name + ".alt", params.string(altKey, ""));
    }

    private static String linkOf(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.isEmpty() ? "" : linkOf(list.get(0));
        }
        if (value instanceof Map<?, ?> table) {
            return linkOf(table.get(table.containsKey("image") ? "image" : "src"));
        }
        return value instanceof String link ? link.strip() : "";
    }
}
