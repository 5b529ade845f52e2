package dev.sheaf.plugin.epub;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.image.Image;
import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.book.api.BookFiles;
import dev.sheaf.plugin.book.api.ChapterDraft;
import dev.sheaf.plugin.epub.container.Item;
import dev.sheaf.plugin.epub.xhtml.Svg;
import dev.sheaf.plugin.epub.xhtml.Xhtml;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Puts pictures into the book, in formats that every reader shows. All are encoded anew, which drops a photo's position. */
final class Pictures {
    private static final Map<String, String> TYPES =
            Map.of("jpg", "image/jpeg", "png", "image/png", "gif", "image/gif", "svg", Item.SVG);

    private final BookFiles files;
    private final Problems problems;

    @Inject
    Pictures(BookFiles files, Problems problems) {

        this.files = files;
        this.problems = problems;
    }

    static Item item(String name, Body body) {
        return new Item(name, TYPES.getOrDefault(UrlPaths.extension(name), ""), "", body);
    }

    static Item drawing(Element svg) {
        String text = Xhtml.write(svg);
        return named(text, "svg", Body.of(text));
    }

    private static Item named(String identity, String extension, Body body) {
        return item("picture-" + Digests.of(identity).substring(0, 16) + "." + extension, body);
    }

    void replace(ChapterDraft chapter) {
        for (Element img : chapter.body().select("img")) {
            String link = (img.hasAttr("data-src") ? img.attr("data-src") : img.attr("src")).strip();
            Optional<Item> picture = find(chapter.page(), link);
            picture.ifPresent(file -> chapter.files().put(file.name(), file.body()));
            Element shown = picture.map(file -> show(img, file)).orElseGet(() -> new Element("span")
                    .addClass("absent")
                    .text(img.attr("alt").isBlank() && !link.startsWith("data:") ? link : img.attr("alt")));
            img.replaceWith(img.hasAttr("id") ? shown.id(img.id()) : shown);
        }
    }

    /** The picture behind a link of a page. If there is none, a warning says so. */
    Optional<Item> find(Page page, String link) {
        Optional<Resource> file = files.find(page, link);
        Optional<Item> picture = file.flatMap(found -> of(found, page));
        if (picture.isEmpty()) {
            warn(page, link, file.isPresent());
        }
        return picture;
    }

    Optional<Item> of(Resource file, Page page) {
        return file.mediaType().subType().equals("svg")
                ? Svg.clean(file.text(), link -> withinDrawing(page, link)).map(Pictures::drawing)
                : scaled(file, page);
    }

    private Optional<String> withinDrawing(Page page, String link) {
        Optional<Resource> file = files.find(page, link);
        Optional<Item> picture =
                file.flatMap(found -> link.startsWith("data:image/svg") ? of(found, page) : scaled(found, page));
        if (picture.isEmpty()) {
            warn(page, link, file.isPresent());
            return Optional.empty();
        }
        try {
            return Optional.of("data:" + picture.get().mediaType() + ";base64,"
                    + Base64.getEncoder().encodeToString(picture.get().body().bytes()));
        } catch (IOException e) {
            throw SiteException.io(page.location(), "read a picture within a drawing", e);
        }
    }

    /** The longest side of a picture, in pixels. */
    static int sizeLimit(Params settings) {
        int size = settings.integer("epub.imageSize", 1600);
        if (size < 100 || size > 10_000) {
            throw new SiteException(
                    settings.locate("epub.imageSize"), "epub.imageSize cannot be " + size, "choose from 100 to 10000");
        }
        return size;
    }

    private Optional<Item> scaled(Resource file, Page page) {
        int size = sizeLimit(page.site().settings());
        return files.original(file, page).map(original -> {
            Image image = original.whole();
            boolean isPhoto = image.format() != ImageFormat.PNG && image.format() != ImageFormat.GIF;
            String extension = image.isAnimated() ? "gif" : isPhoto ? "jpg" : "png";
            // The name of a processed image holds a hash of its source and spec, so no pixel is needed yet.
            Resource scaled = original.finish()
                    .apply(image.fit(size + "x" + size))
                    .process(extension.equals("jpg") ? "jpg q80 #ffffff" : extension)
                    .resource();
            return named(scaled.path(), extension, scaled.body());
        });
    }

    private void warn(Page page, String link, boolean exists) {
        problems.warn(
                page.location(),
                "the picture \"" + (link.length() > 120 ? link.substring(0, 120) + "…" : link)
                        + "\" is left out of the EPUB: "
                        + (exists ? "its format cannot be read" : "it is not one of the site's files"),
                "put it in the page's bundle or in static, as JPEG, PNG, WebP, GIF or SVG");
    }

    private static Element show(Element img, Item file) {
        Element shown = new Element("img").attr("src", file.name()).attr("class", img.className());
        Stream.of("title", "alt").filter(img::hasAttr).forEach(name -> shown.attr(name, img.attr(name)));
        if (file.mediaType().equals(Item.SVG) && !img.attr("height").equals("1em")) {
            shown.addClass("drawing");
        }
        // One side only, so that a narrow screen does not distort it.
        Stream.of("width", "height")
                .flatMap(side -> sizeOf(img, side).map(length -> side + ":" + length).stream())
                .findFirst()
                .ifPresent(size -> shown.attr("style", size));
        Element block = img.closest("p, figure, div, li, td");
        if (block != null && block.nameIs("p") && !block.hasText()) {
            block.addClass("plate");
        }
        return shown;
    }

    /** The width or height that the author gave, in the style or as an attribute. */
    private static Optional<String> sizeOf(Element img, String side) {
        Stream<String> styled = Stream.of(img.attr("style").split(";"))
                .map(rule -> rule.split(":", 2))
                .filter(rule -> rule.length == 2 && rule[0].strip().equals(side))
                .map(rule -> rule[1].strip());
        return Stream.concat(styled, Stream.of(img.attr(side)))
                .map(length -> length.matches("[\\d.]+") ? length + "px" : length)
                .filter(length -> length.matches("\\d+(\\.\\d+)?(px|pt|r?em|cm|mm|in|%)"))
                .findFirst();
    }
}
