package dev.sheaf.plugin.epub;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.book.api.BookFiles;
import dev.sheaf.plugin.epub.container.Item;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Joins the built-in style, the print styles of other plugins and the site's own into one sheet. */
final class StyleSheet {
    static final String NAME = "style.css";

    private static final Set<String> FONTS = Set.of("ttf", "otf", "woff", "woff2");
    private static final Pattern POINTS = Pattern.compile("(\\d*\\.?\\d+)pt\\b");

    /** EPUB forbids {@code direction} in a style sheet, and the others are for paper. */
    private static final Pattern FOR_PAPER = Pattern.compile("(?<=[{;\\s])(direction|-fs-[\\w-]+)\\s*:[^;}]*;?");

    private final BookFiles files;
    private final Pictures pictures;
    private final Extensions extensions;

    @Inject
    StyleSheet(BookFiles files, Pictures pictures, Extensions extensions) {
        this.files = files;
        this.pictures = pictures;
        this.extensions = extensions;
    }

    /** The sheet, and the fonts and pictures that it names. */
    List<Item> of(Site site) {
        List<Item> items = new ArrayList<>();
        StringBuilder css = new StringBuilder(read("sheaf/epub.css", site, items));
        for (PageAssets assets : extensions.all(PageAssets.class)) {
            assets.printStyles().forEach(name -> css.append(forScreen(read(name, site, items))));
        }
        site.settings().strings("epub.styles").forEach(name -> css.append(read(name, site, items)));
        items.add(new Item(NAME, "text/css", "", Body.of(css.toString())));
        return items;
    }

    /** Ten points become the reader's type size, so that titles grow with the text. */
    private static String forScreen(String css) {
        return POINTS.matcher(FOR_PAPER.matcher(css).replaceAll(""))
                .replaceAll(
                        size -> new BigDecimal(size.group(1)).movePointLeft(1).toPlainString() + "em");
    }

    private String read(String name, Site site, List<Item> items) {
        Location at = site.settings().locate("epub.styles");
        return files.styleSheet(name, at, file -> {
            Item item = font(file)
                    .or(() -> pictures.of(file, site.home()))
                    .orElseThrow(
                            () -> new SiteException(
                                    files.require(name, at).location(),
                                    "an EPUB's style sheet cannot use \"" + file.path() + "\"",
                                    "name a picture, or a font in TTF, OTF, WOFF or WOFF2; list further style sheets in epub.styles"));
            items.add(item);
            return item.name();
        });
    }

    private static Optional<Item> font(Resource file) {
        return Optional.of(UrlPaths.extension(file.path()).toLowerCase(Locale.ROOT))
                .filter(FONTS::contains)
                .map(type -> new Item(
                        "font-" + Digests.of(file.path()).substring(0, 16) + "." + type,
                        "font/" + type,
                        "",
                        file.body()));
    }
}
