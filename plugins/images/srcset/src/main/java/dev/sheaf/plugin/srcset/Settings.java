package dev.sheaf.plugin.srcset;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.srcset.api.PictureOptions;
import dev.sheaf.plugin.srcset.api.SourceSets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The {@code [srcset]} table, with the params of Hugo sites that mean the same.
 *
 * @param modern the formats offered before the fallback, best first
 * @param fallback {@code jpg} or {@code png}; empty if the source decides
 * @param quality a word of an image spec with a space in front; empty for that of {@code [imaging]}
 */
record Settings(
        List<Integer> widths,
        String sizes,
        List<String> modern,
        String fallback,
        String quality,
        Map<String, PictureOptions> presets,
        Placeholder placeholder,
        ClassNames classes,
        boolean captions,
        boolean missingIsError) {
    private static final List<Integer> WIDTHS = List.of(480, 800, 1200, 1600);

    static Settings of(Params site) {
        List<String> fallbacks = SourceSets.fallbacks(site);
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
        String widths = site.has("srcset.widths") ? "srcset.widths" : "params.image.widths.default";
        return new Settings(
                site.has(widths) ? widths(site, widths) : WIDTHS,
                site.string("srcset.sizes", "(max-width: 800px) 100vw, 800px"),
                SourceSets.modern(site),
                String.join("", fallbacks),
                site.has("srcset.quality") ? " q" + quality : "",
                presets(site),
                Placeholder.valueOf(site.choice("srcset.placeholder", "none", "color", "tiny", "blurhash")
                        .toUpperCase(Locale.ROOT)),
                ClassNames.of(site),
                site.bool("srcset.captions", true),
                site.choice("srcset.missing", "warn", "error").equals("error"));
    }

    /** The options, completed by the preset that they name. */
    PictureOptions withPreset(PictureOptions options) {
        if (options.preset().isEmpty()) {
            return options;
        }
        PictureOptions preset = presets.get(options.preset().toLowerCase(Locale.ROOT));
        if (preset == null) {
            throw new SiteException(
                    "there is no preset \"" + options.preset() + "\"",
                    presets.isEmpty()
                            ? "define it under [srcset.presets]"
                            : Hints.choices(options.preset(), presets.keySet()));
        }
        return TextOptions.over(options, preset);
    }

    private static List<Integer> widths(Params site, String key) {
        List<Integer> widths = site.strings(key).stream()
                .map(width -> Values.asInteger(width).orElse(0))
                .toList();
        if (widths.isEmpty() || widths.stream().anyMatch(width -> width < 1)) {
            throw new SiteException(site.locate(key), key + " must list numbers above 0", "for example, " + WIDTHS);
        }
        return widths;
    }

    private static Map<String, PictureOptions> presets(Params site) {
        Map<String, PictureOptions> presets = new HashMap<>();
        // A theme may keep anything under params.image.
        List<String> tables = site.find("params.image.widths") instanceof Params
                ? List.of("params.image.widths", "srcset.presets")
                : List.of("srcset.presets");
        for (String table : tables) {
            site.table(table).keySet().forEach(name -> presets.put(name, preset(site, table + "." + name)));
        }
        return presets;
    }

    private static PictureOptions preset(Params site, String key) {
        if (!(site.find(key) instanceof Params table)) {
            return PictureOptions.described()
                    .widths(widths(site, key).stream()
                            .mapToInt(Integer::intValue)
                            .toArray());
        }
        table.keySet()
                .forEach(name -> among(
                        site,
                        key,
                        name,
                        TextOptions.OPTIONS.stream()
                                .filter(option -> !option.equals("preset"))
                                .toList()));
        return TextOptions.setAll(PictureOptions.described(), site.table(key));
    }

    static String among(Params site, String key, String value, List<String> choices) {
        if (!choices.contains(value)) {
            throw new SiteException(
                    site.locate(key), key + " cannot hold \"" + value + "\"", Hints.choices(value, choices));
        }
        return value;
    }
}
