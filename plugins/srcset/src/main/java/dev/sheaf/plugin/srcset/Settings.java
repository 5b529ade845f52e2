package dev.sheaf.plugin.srcset;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import java.util.List;
import java.util.Locale;

/**
 * The {@code [srcset]} table.
 *
 * @param offersWebp whether a WebP source comes before the fallback
 * @param fallback {@code jpg} or {@code png}; empty if the source decides
 * @param quality a word of an image spec with a space in front; empty for that of {@code [imaging]}
 */
record Settings(List<Integer> widths, String sizes, boolean offersWebp, String fallback, String quality) {
    private static final List<Integer> WIDTHS = List.of(480, 800, 1200, 1600);
    private static final List<String> FORMATS = List.of("webp", "jpg", "png");

    static Settings of(Params site) {
        List<Integer> widths = !site.has("srcset.widths")
                ? WIDTHS
                : site.strings("srcset.widths").stream()
                        .map(width -> Values.asInteger(width).orElse(0))
                        .toList();
        if (widths.isEmpty() || widths.stream().anyMatch(width -> width < 1)) {
            throw new SiteException(
                    site.locate("srcset.widths"),
                    "srcset.widths must list numbers above 0",
                    "for example, widths = " + WIDTHS);
        }
        List<String> formats = !site.has("srcset.formats")
                ? List.of("webp")
                : site.strings("srcset.formats").stream()
                        .map(name -> name.toLowerCase(Locale.ROOT).replace("jpeg", "jpg"))
                        .toList();
        for (String format : formats) {
            if (!FORMATS.contains(format)) {
                throw new SiteException(
                        site.locate("srcset.formats"),
                        "srcset.formats cannot hold \"" + format + "\"",
                        Hints.choices(format, FORMATS));
            }
        }
        List<String> fallbacks = formats.stream()
                .filter(format -> !format.equals("webp"))
                .distinct()
                .toList();
        if (fallbacks.size() > 1) {
            throw new SiteException(
                    site.locate("srcset.formats"),
                    "srcset.formats names two fallbacks",
                    "keep jpg or png, or leave both out so that each source decides");
        }
        int quality = site.integer("srcset.quality", 1);
        if (quality < 1 || quality > 100) {
            throw new SiteException(
                    site.locate("srcset.quality"),
                    "srcset.quality cannot be " + quality,
                    "give a number from 1 to 100");
        }
        return new Settings(
                widths,
                site.string("srcset.sizes", "(max-width: 800px) 100vw, 800px"),
                formats.contains("webp"),
                String.join("", fallbacks),
                site.has("srcset.quality") ? " q" + quality : "");
    }
}
