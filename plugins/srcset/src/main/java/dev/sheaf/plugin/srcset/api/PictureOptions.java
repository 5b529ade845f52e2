package dev.sheaf.plugin.srcset.api;

import dev.sheaf.api.problem.SiteException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How one picture is shown. Begin with {@link #of}; each method returns a changed copy.
 *
 * @param widths in pixels; empty for the site's {@code srcset.widths}
 * @param sizes empty for the site's {@code srcset.sizes}
 * @param ratio width over height to crop to; 0 keeps the picture whole
 * @param attributes further attributes of the {@code <img>}, as text
 */
public record PictureOptions(List<Integer> widths, String sizes, double ratio, Map<String, String> attributes) {
    public PictureOptions {
        widths = List.copyOf(widths);
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        if (widths.stream().anyMatch(width -> width < 1)) {
            throw new SiteException("a picture's widths must be above 0, not " + widths, "give them in pixels");
        }
    }

    /** The site's defaults, with a description for those who cannot see the picture. */
    public static PictureOptions of(String alt) {
        return new PictureOptions(List.of(), "", 0, Map.of("alt", alt));
    }

    public PictureOptions widths(int... pixels) {
        return new PictureOptions(Arrays.stream(pixels).boxed().toList(), sizes, ratio, attributes);
    }

    public PictureOptions sizes(String value) {
        return new PictureOptions(widths, value, ratio, attributes);
    }

    /** Crops to a shape, such as 3 by 2. */
    public PictureOptions ratio(double across, double down) {
        if (!(across > 0 && down > 0)) {
            throw new SiteException("both sides of a ratio must be above 0", "for example, ratio(3, 2)");
        }
        return new PictureOptions(widths, sizes, across / down, attributes);
    }

    /** The class of the {@code <img>}. */
    public PictureOptions cssClass(String names) {
        return attribute("class", names);
    }

    public PictureOptions title(String text) {
        return attribute("title", text);
    }

    /** Loads it at once and with high priority: for the picture at the top of a page. */
    public PictureOptions lead() {
        return attribute("loading", "eager").attribute("fetchpriority", "high");
    }

    /** Sets an attribute of the {@code <img>}. An empty value changes nothing. */
    public PictureOptions attribute(String name, String value) {
        if (value.isEmpty()) {
            return this;
        }
        if (!name.matches("[A-Za-z_:][-\\w:.]*")) {
            throw new SiteException("\"" + name + "\" is not an attribute's name", "use letters, digits and hyphens");
        }
        Map<String, String> more = new LinkedHashMap<>(attributes);
        more.put(name, value);
        return new PictureOptions(widths, sizes, ratio, more);
    }
}
