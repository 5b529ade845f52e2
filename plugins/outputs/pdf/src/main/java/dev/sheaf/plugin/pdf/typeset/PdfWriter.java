package dev.sheaf.plugin.pdf.typeset;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.pdf.compose.PdfSource;
import dev.sheaf.plugin.pdf.compose.PrintStyle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Makes a PDF from a source. A book is laid out in runs of chapters, in parallel, and each run is cached. Its running heads and
 * page numbers are laid out last, on empty sheets that are printed over the others, so no run depends on those before it.
 */
public final class PdfWriter {
    private static final int RUN_CHARACTERS = 200_000;
    private static final String NO_MARGIN_BOXES = Stream.of("top", "bottom")
            .flatMap(edge ->
                    Stream.of("left", "center", "right").map(side -> "@" + edge + "-" + side + " { content: none }"))
            .collect(Collectors.joining(" ", "@page { ", " }"));
    private final Typesetter typesetter;
    private final Workers workers;

    /** One serves a whole build. */
    public PdfWriter(Workers workers, ParsedFonts fonts) {
        typesetter = new Typesetter(fonts);
        this.workers = workers;
    }

    /** The finished PDF. */
    public PdfPart print(PdfSource source, DiskCache cache) {
        try {
            if (source.cover().isPresent()) {
                return book(source, source.cover().get(), cache);
            }
            Chapter only = source.chapters().get(0);
            PdfPart part = typesetter.set(
                    source.design(), "", heads(source.siteTitle(), only.title()) + only.html(), only.files());
            return PdfMerger.bind(source, List.of(part), Optional.empty());
        } catch (IOException e) {
            throw SiteException.io(Location.NOWHERE, "make the PDF", e);
        }
    }

    private PdfPart book(PdfSource source, Chapter cover, DiskCache cache) throws IOException {
        PrintStyle design = source.design();
        List<List<Chapter>> runs = runs(design, source.chapters());
        Map<Integer, PdfPart> done = new ConcurrentHashMap<>();
        List<Integer> order = IntStream.range(0, runs.size()).boxed().toList();
        workers.forEach(order, index -> done.put(index, setRun(design, runs.get(index), cache)));
        if (done.size() < runs.size()) {
            throw new SiteException(
                    "the book \"" + source.title() + "\" is not written, since one of its pages has an error", null);
        }
        List<PdfPart> body = order.stream().map(done::get).toList();
        Map<String, PdfPart.Place> places = PdfMerger.places(body);
        PdfPart coverPart = setRun(design, List.of(cover), cache);
        Map<String, Body> formulas = new HashMap<>();
        source.chapters().forEach(chapter -> formulas.putAll(chapter.files()));
        formulas.keySet()
                .retainAll(
                        Jsoup.parseBodyFragment(source.contents()).select("svg").eachAttr("data-file"));
        // The numbers in the contents depend on its own length.
        PdfPart contents = set(design, contents(source, places, coverPart.pages() + 1), formulas, cache);
        for (int assumed = 1, tries = 0; contents.pages() != assumed; tries++) {
            if (tries == 8) {
                throw new SiteException(
                        "the length of the book's contents does not settle",
                        "change pdf.contentsDepth or pdf.margin a little");
            }
            assumed = contents.pages();
            contents = set(design, contents(source, places, coverPart.pages() + assumed), formulas, cache);
        }
        List<PdfPart> parts =
                Stream.concat(Stream.of(coverPart, contents), body.stream()).toList();
        String sheets = sheets(source, parts);
        PdfPart margins = cached(
                cache,
                design,
                "html, body { background: transparent } @page { background: transparent }",
                sheets,
                Map.of());
        return PdfMerger.bind(source, parts, Optional.of(margins));
    }

    /** Where a run ends follows mostly from the chapters' ids, so that an edit leaves the other runs as they were cached. */
    private static List<List<Chapter>> runs(PrintStyle design, List<Chapter> chapters) {
        List<List<Chapter>> runs = new ArrayList<>();
        int size = RUN_CHARACTERS;
        boolean wasBidi = false;
        for (Chapter chapter : chapters) {
            boolean isBidi = design.needsBidi(chapter.text());
            if (size >= RUN_CHARACTERS
                    || isBidi != wasBidi
                    || Math.floorMod(chapter.id().hashCode(), 48) == 0) {
                runs.add(new ArrayList<>());
                size = 0;
            }
            runs.get(runs.size() - 1).add(chapter);
            size += chapter.html().length();
            wasBidi = isBidi;
        }
        return runs;
    }

    private PdfPart setRun(PrintStyle design, List<Chapter> run, DiskCache cache) {
        Map<String, Body> files = new HashMap<>();
        run.forEach(chapter -> files.putAll(chapter.files()));
        try {
            return set(design, run.stream().map(Chapter::html).collect(Collectors.joining()), files, cache);
        } catch (SiteException e) {
            if (run.size() > 1) {
                // Find the chapter to blame.
                run.forEach(chapter -> setRun(design, List.of(chapter), cache));
            }
            throw e.orAt(run.get(0).at());
        }
    }

    private PdfPart set(PrintStyle design, String html, Map<String, Body> files, DiskCache cache) {
        return cached(cache, design, NO_MARGIN_BOXES, html, files);
    }

    private PdfPart cached(DiskCache cache, PrintStyle design, String css, String html, Map<String, Body> files) {
        return PdfPart.decode(cache.get(
                DiskCache.key(design.key(), css, html),
                () -> typesetter.set(design, css, html, files).encode()));
    }

    private static String contents(PdfSource source, Map<String, PdfPart.Place> places, int before) {
        Document contents = Jsoup.parseBodyFragment(source.contents());
        contents.outputSettings().prettyPrint(false);
        for (Element link : contents.select("a[href^=" + Chapter.INNER_LINK + "]")) {
            PdfPart.Place place = places.get(link.attr("href").substring(Chapter.INNER_LINK.length()));
            if (place == null) {
                Objects.requireNonNullElse(link.closest(".entry"), link).remove();
            } else {
                link.select(".number").attr("data-page", String.valueOf(before + place.page() + 1));
            }
        }
        return contents.body().html();
    }

    /** One empty sheet for each page of the book, with the heads that belong there. */
    private static String sheets(PdfSource source, List<PdfPart> parts) {
        Map<String, PdfPart.Place> places = PdfMerger.places(parts);
        Map<Integer, String> starts = new HashMap<>();
        source.chapters().stream()
                .filter(chapter -> places.containsKey(chapter.id()))
                .forEach(chapter -> starts.put(
                        Objects.requireNonNull(places.get(chapter.id())).page(), chapter.title()));
        StringBuilder html = new StringBuilder();
        String title = source.contentsTitle();
        int count = parts.stream().mapToInt(PdfPart::pages).sum();
        for (int page = 0; page < count; page++) {
            title = starts.getOrDefault(page, title);
            html.append(page == 0 ? "<div>" : "<div style=\"page-break-before:always\">")
                    .append(heads(source.title(), title))
                    .append("&nbsp;</div>");
        }
        return html.toString();
    }

    private static String heads(String whole, String chapter) {
        return "<div class=\"running-book\">" + shorten(whole) + "</div><div class=\"running-chapter\">"
                + shorten(chapter) + "</div>";
    }

    private static String shorten(String title) {
        return Html.escape(
                title.codePointCount(0, title.length()) <= 60
                        ? title
                        : title.substring(0, title.offsetByCodePoints(0, 58)) + "…");
    }
}
