package dev.sheaf.plugin.srcset;

import dev.sheaf.api.image.Image;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.srcset.api.PictureOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Chooses a picture's variants and writes its tags. */
final class PictureMarkup {
    /** The widest variant that goes to readers that ignore {@code srcset}. */
    private static final int PLAIN_WIDTH = 1200;

    private static final Pattern PIXELS = Pattern.compile("(\\d{1,5})(?:px)?");

    private final Settings settings;
    private final boolean isWebPage;

    /** Outside web pages, as in feeds, a picture is one {@code <img>} with a whole URL. */
    PictureMarkup(Settings settings, boolean isWebPage) {
        this.settings = settings;
        this.isWebPage = isWebPage;
    }

    /** An {@code <img>} for a file that is not ours to process. */
    Html plain(String url, PictureOptions options) {
        return new Html(img(start(url), options));
    }

    Html of(Resource file, String ending, PictureOptions options) {
        Optional<Image> found = file.find(Image.class);
        if (found.isEmpty() || isAnimatedWebp(file)) {
            return plain(url(file) + ending, options);
        }
        Image source = found.get();
        if (file.mediaType().subType().equals("gif")) {
            Map<String, String> attributes = size(source, options);
            attributes.putAll(start(url(file) + ending));
            return new Html(img(attributes, options, Set.of("width", "height")));
        }
        String format = !settings.fallback().isEmpty()
                ? settings.fallback()
                : file.mediaType().subType().equals("png") ? "png" : "jpg";
        List<Image> fallbacks = variants(source, format, options);
        Image single = fallbacks.stream()
                .filter(variant -> variant.width() <= PLAIN_WIDTH)
                .reduce((a, b) -> b)
                .orElse(fallbacks.get(0));
        Map<String, String> attributes = start(url(single.resource()) + ending);
        if (!isWebPage) {
            attributes.putAll(size(single, options));
            return new Html(img(attributes, options, Set.of("width", "height")));
        }
        Map<String, String> size = size(fallbacks.get(fallbacks.size() - 1), options);
        String sizes = sizes(options, size);
        attributes.put("srcset", srcset(fallbacks));
        attributes.put("sizes", sizes);
        attributes.putAll(size);
        String webp = !settings.offersWebp()
                ? ""
                : "<source type=\"image/webp\"" + attribute("srcset", srcset(variants(source, "webp", options)))
                        + attribute("sizes", sizes) + ">";
        return new Html("<picture>" + webp + img(attributes, options, Set.of("width", "height")) + "</picture>");
    }

    private static boolean isAnimatedWebp(Resource file) {
        if (!file.mediaType().subType().equals("webp")) {
            return false;
        }
        try (InputStream in = file.body().open()) {
            String head = new String(in.readNBytes(21), StandardCharsets.ISO_8859_1);
            return head.length() == 21 && head.startsWith("VP8X", 12) && (head.charAt(20) & 2) != 0;
        } catch (IOException e) {
            throw SiteException.io(file.location(), "read this image", e);
        }
    }

    /** Narrowest first. A width that the source cannot fill gives way to the widest that it can. */
    private List<Image> variants(Image source, String format, PictureOptions options) {
        double ratio = options.ratio();
        int widest =
                ratio == 0 ? source.width() : Math.max(1, Math.min(source.width(), (int) (source.height() * ratio)));
        String encoding = " " + format + (format.equals("png") ? "" : settings.quality());
        return (options.widths().isEmpty() ? settings.widths() : options.widths())
                .stream()
                        .map(width -> Math.min(width, widest))
                        .distinct()
                        .sorted()
                        .map(width -> ratio == 0
                                ? source.resize(width + "x" + encoding)
                                : source.fill(width + "x" + Math.max(1, Math.round(width / ratio)) + encoding))
                        .toList();
    }

    private String sizes(PictureOptions options, Map<String, String> size) {
        if (!options.sizes().isEmpty()) {
            return options.sizes();
        }
        boolean isFixed = pixels(options, "width") > 0
                || pixels(options, "height") > 0 && !options.attributes().containsKey("width");
        return isFixed
                ? "(max-width: " + size.get("width") + "px) 100vw, " + size.get("width") + "px"
                : settings.sizes();
    }

    /** The width and height to state. A side that the author gave wins, and the other follows it. */
    private static Map<String, String> size(Image image, PictureOptions options) {
        long width = pixels(options, "width");
        long height = pixels(options, "height");
        Map<String, String> size = new LinkedHashMap<>();
        size.put(
                "width",
                String.valueOf(
                        width > 0
                                ? width
                                : height > 0
                                        ? Math.round((double) height * image.width() / image.height())
                                        : image.width()));
        size.put(
                "height",
                String.valueOf(
                        height > 0
                                ? height
                                : width > 0
                                        ? Math.round((double) width * image.height() / image.width())
                                        : image.height()));
        List<String> sides = List.copyOf(size.keySet());
        if (sides.stream().anyMatch(side -> options.attributes().containsKey(side) && pixels(options, side) == 0)) {
            size.clear();
            sides.stream()
                    .filter(options.attributes()::containsKey)
                    .forEach(side -> size.put(side, options.attributes().getOrDefault(side, "")));
        }
        return size;
    }

    private static int pixels(PictureOptions options, String side) {
        Matcher number = PIXELS.matcher(options.attributes().getOrDefault(side, ""));
        return number.matches() ? Integer.parseInt(number.group(1)) : 0;
    }

    /** A comma would end a candidate. */
    private String srcset(List<Image> variants) {
        return variants.stream()
                .map(variant -> url(variant.resource()).replace(",", "%2C") + " " + variant.width() + "w")
                .collect(Collectors.joining(", "));
    }

    private String url(Resource file) {
        return isWebPage ? file.relPermalink() : file.permalink();
    }

    private static Map<String, String> start(String url) {
        return new LinkedHashMap<>(Map.of("src", url));
    }

    private String img(Map<String, String> attributes, PictureOptions options) {
        return img(attributes, options, Set.of());
    }

    private String img(Map<String, String> attributes, PictureOptions options, Set<String> settled) {
        options.attributes().forEach((name, value) -> {
            if (!settled.contains(name)) {
                attributes.put(name, value);
            }
        });
        if (isWebPage) {
            attributes.putIfAbsent("loading", "lazy");
        }
        return attributes.entrySet().stream()
                .map(entry -> attribute(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining("", "<img", ">"));
    }

    /** An attribute with a space in front. */
    static String attribute(String name, String value) {
        return " " + name + "=\"" + Html.escape(value) + "\"";
    }
}
