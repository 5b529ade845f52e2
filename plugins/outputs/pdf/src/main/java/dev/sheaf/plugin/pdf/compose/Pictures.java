package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.image.Image;
import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.Body;
import dev.sheaf.plugin.book.api.BookFiles;
import dev.sheaf.plugin.book.api.ChapterDraft;
import dev.sheaf.plugin.book.api.Division;
import dev.sheaf.plugin.book.api.PhotoOriginals;
import dev.sheaf.plugin.book.api.PhotoOriginals.Original;
import dev.sheaf.plugin.pdf.svg.PlainSvg;
import dev.sheaf.plugin.pdf.svg.SvgFiles;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.xml.sax.SAXException;

/** Gives each picture a size that fits the paper, and pixels to match. */
final class Pictures {
    /** The attribute that has a picture's width in points. */
    static final String WIDTH = "data-width";

    /** With fewer pixels to the inch, a picture is plainly blurred. */
    private static final int BLURRED = 72;

    /** Lines and letters need more pixels to the inch than photos do. */
    private static final int DRAWING_DPI = 300;

    private static final Pattern VARIABLE = Pattern.compile("(--[\\w-]+)\\s*:([^;}]+)");
    private static final Pattern CANDIDATE = Pattern.compile("([^\\s,]\\S*)\\s+(\\d{1,5})w");

    private final BookFiles siteFiles;
    private final Problems problems;

    @Inject
    Pictures(BookFiles siteFiles, Problems problems) {
        this.siteFiles = siteFiles;
        this.problems = problems;
    }

    void replace(ChapterDraft chapter, PrintStyle design) {
        new Job(chapter.page(), design, chapter.files())
                .run(chapter.body(), chapter.division().role());
    }

    /** The element that the typesetter draws an SVG file in. */
    static Element placeholder(byte[] svg, double ratio, Map<String, Body> files) {
        return new Element("svg")
                .attr("data-file", SiteFiles.attach(Digests.of(svg), "svg", Body.of(svg), files))
                .attr("data-ratio", String.valueOf(ratio));
    }

    private static String link(Element img) {
        return (img.hasAttr("data-src") ? img.attr("data-src") : img.attr("src")).strip();
    }

    private static boolean isPrinted(Element picture) {
        return picture.closest(".no-print, [hidden], button, template") == null
                && !picture.attr("style").matches("(?s).*display\\s*:\\s*none.*")
                && !picture.attr("width").equals("0");
    }

    private static Element sized(Element picture, Element original, PictureSize size) {
        Stream.of("id", "title").filter(original::hasAttr).forEach(name -> picture.attr(name, original.attr(name)));
        Element block = original.closest("p, figure, div, li, td, body");
        if (block != null && block.nameIs("p") && !block.hasText()) {
            block.addClass("plate");
        }
        return picture.attr("class", original.className())
                .addClass("picture")
                .attr(WIDTH, String.valueOf(Math.round(size.points())))
                .attr("style", size.style());
    }

    /** The pictures of one chapter. */
    private final class Job {
        private final Page page;
        private final PrintStyle design;
        private final Map<String, Body> files;

        Job(Page page, PrintStyle design, Map<String, Body> files) {
            this.page = page;
            this.design = design;
            this.files = files;
        }

        void run(Element body, Division.Role role) {
            // All are read before any is replaced, since one may use the symbols of another.
            Map<Element, Element> drawn = new LinkedHashMap<>();
            for (Element svg : body.select("svg:not([data-file]):not(svg svg)")) {
                boolean isShown = isPrinted(svg)
                        && !svg.children().stream().allMatch(child -> child.is("symbol, defs, style, title, desc"));
                drawn.put(svg, isShown ? drawing(svg, svg, "an SVG picture in the text") : new Element("span"));
            }
            drawn.forEach(Element::replaceWith);
            body.select("img").stream().filter(img -> !isPrinted(img)).forEach(Element::remove);
            for (Element group : body.select("." + PhotoOriginals.GROUP)) {
                PhotoSheets.arrange(group, photos(group), role, design);
            }
            for (Element img : body.select("img:not([src^=sheaf:/])")) {
                img.replaceWith(print(img));
            }
        }

        private List<PhotoSheets.Photo> photos(Element group) {
            return group.select("figure:has(img)").stream()
                    .flatMap(figure -> find(figure.expectFirst("img")).flatMap(this::original).stream()
                            .map(original -> new PhotoSheets.Photo(
                                    figure,
                                    original.whole().width(),
                                    original.whole().height(),
                                    points -> scaled(figure.expectFirst("img"), original, points, true))))
                    .toList();
        }

        private Optional<Resource> find(Element img) {
            return siteFiles.find(page, link(img));
        }

        private Optional<Original> original(Resource file) {
            return siteFiles.original(file, page);
        }

        private Element print(Element img) {
            Optional<Resource> file = find(img);
            if (file.isEmpty()) {
                return absent(img, "it is not one of the site's files");
            }
            if (file.get().mediaType().subType().equals("svg")) {
                try {
                    return drawing(img, SvgFiles.read(SiteFiles.bytes(file.get())), name(img));
                } catch (SAXException e) {
                    return absent(img, "its XML cannot be read: " + e.getMessage());
                }
            }
            return file.get()
                    .find(Image.class)
                    .map(image -> pixels(img, image))
                    .orElseGet(() -> absent(img, "its format cannot be read"));
        }

        /** It has the size of the file that the web shows, and the pixels of the best copy of that. */
        private Element pixels(Element img, Image shown) {
            double ratio = (double) shown.width() / shown.height();
            PictureSize size = PictureSize.of(img, shown.width(), ratio, design.paper());
            Stream<String> wider =
                    CANDIDATE.matcher(img.attr("srcset")).results().map(candidate -> candidate.group(1));
            Original best = Stream.concat(find(img).stream(), wider.flatMap(url -> siteFiles.find(page, url).stream()))
                    .flatMap(file -> original(file).stream())
                    .filter(copy ->
                            Math.abs(copy.whole().width() / ratio - copy.whole().height())
                                    <= 1 + 0.02 * copy.whole().height())
                    .max(Comparator.comparingInt(copy -> copy.whole().width()))
                    .orElse(new Original(shown, UnaryOperator.identity()));
            long perInch = Math.round(best.whole().width() * 72 / size.points());
            if (perInch < Math.min(BLURRED, design.dpi()) && size.points() > 36) {
                problems.warn(
                        page.location(),
                        name(img) + " is blurred in the PDF: it has " + perInch + " pixels to the inch",
                        "use a file " + Math.round(size.points() / 72 * design.dpi())
                                + " pixels wide, or show it smaller");
            }
            boolean isPhoto = shown.format() != ImageFormat.PNG && shown.format() != ImageFormat.GIF;
            // Under a max-width of its own, the library would stretch a picture of many pixels to that width.
            return sized(new Element("span").appendChild(scaled(img, best, size.points(), isPhoto)), img, size);
        }

        private Element scaled(Element img, Original original, double points, boolean isPhoto) {
            Image whole = original.whole();
            int width = Math.max(1, Math.min(whole.width(), (int) Math.ceil(points / 72 * design.dpi())));
            long height = Math.max(1, Math.round((double) width * whole.height() / whole.width()));
            String encoding = isPhoto ? "jpg q85 #ffffff" : "png";
            Image size = whole.resize(width + "x" + height + " " + encoding);
            Image finished = original.finish().apply(size);
            // The name of a processed image holds a hash of its source and spec, so no pixel is needed yet.
            Resource file = (finished.equals(size) ? size : finished.process(encoding)).resource();
            return new Element("img")
                    .attr("src", SiteFiles.attach(Digests.of(file.path()), isPhoto ? "jpg" : "png", file.body(), files))
                    .attr("alt", img.attr("alt"));
        }

        private Element drawing(Element shown, Element svg, String name) {
            Map<String, String> variables = shown != svg
                    ? Map.of()
                    : VARIABLE.matcher(design.css())
                            .results()
                            .collect(Collectors.toMap(each -> each.group(1), each -> each.group(2), (a, b) -> b));
            PlainSvg plain = PlainSvg.of(svg, variables, design.language());
            if (!plain.faults().isEmpty()) {
                problems.warn(
                        page.location(),
                        name + " differs in the PDF: "
                                + plain.faults().stream().limit(3).collect(Collectors.joining("; ")),
                        "export it as plain SVG, with text as outlines, or use a PNG");
            }
            String alt = Stream.of(
                            shown.attr("alt"),
                            shown.attr("aria-label"),
                            svg.select("> title").text())
                    .filter(text -> !text.isBlank())
                    .findFirst()
                    .orElse("");
            Element picture = placeholder(plain.bytes(), plain.ratio(), files).attr("alt", alt);
            if (plain.needsPixels()) {
                picture.attr("data-dpi", String.valueOf(Math.max(design.dpi(), DRAWING_DPI)));
            }
            return sized(picture, shown, PictureSize.of(shown, plain.width(), plain.ratio(), design.paper()));
        }

        private Element absent(Element img, String cause) {
            problems.warn(
                    page.location(),
                    name(img) + " is left out of the PDF: " + cause,
                    "put it in the page's bundle or in static, as JPEG, PNG, WebP, GIF or SVG");
            String link = link(img);
            return new Element("span")
                    .addClass("absent")
                    .text(img.attr("alt").isBlank() && !link.startsWith("data:") ? link : img.attr("alt"));
        }

        private static String name(Element img) {
            String link = link(img);
            return "the picture \"" + (link.length() > 120 ? link.substring(0, 120) + "…" : link) + "\"";
        }
    }
}
