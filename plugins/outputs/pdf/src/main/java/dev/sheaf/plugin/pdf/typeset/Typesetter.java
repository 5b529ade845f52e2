package dev.sheaf.plugin.pdf.typeset;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.extend.FSStream;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.LineBox;
import com.openhtmltopdf.render.PageBox;
import com.openhtmltopdf.render.RenderingContext;
import com.openhtmltopdf.util.XRLog;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.plugin.pdf.compose.PrintStyle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;

/** Runs openhtmltopdf on one piece of markup. It can read the files that it is handed, and nothing else. */
final class Typesetter {
    private final BundledFonts typefaces;
    private final Hyphenation hyphenation = new Hyphenation();

    Typesetter(ParsedFonts parsed) {
        typefaces = new BundledFonts(parsed);
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSubstituteFonts());
    }

    PdfPart set(PrintStyle design, String extraCss, String html, Map<String, Body> pictures) {
        // Read here, since the library would swallow a failure.
        Map<String, byte[]> files = new HashMap<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Document source = Jsoup.parse("<!DOCTYPE html><body>" + html);
        String text = source.body().wholeText() + design.css();
        try (PDDocument pdf = new PDDocument();
                BundledFonts.Loan fonts = typefaces.lend(design, text)) {
            for (Map<String, Body> group : List.of(design.files(), pictures)) {
                for (Map.Entry<String, Body> file : group.entrySet()) {
                    files.put(file.getKey(), file.getValue().bytes());
                }
            }
            source.select("html").attr("lang", design.language()).attr("dir", design.isRightToLeft() ? "rtl" : "ltr");
            source.head()
                    .appendElement("style")
                    .appendChild(new DataNode(fonts.withFallbacks(design.css()) + extraCss));
            if (design.isHyphenated()) {
                hyphenation.mark(source.expectFirst("html"));
            }
            if (!design.needsBidi(text)) {
                Punctuation.bind(source.body());
            }
            PdfRendererBuilder builder = new PdfRendererBuilder();
            builder.withW3cDocument(new W3CDom().fromJsoup(source), "sheaf:/")
                    .usePDDocument(pdf)
                    .toStream(out);
            builder.useSVGDrawer(new SvgDrawings(files)).useReplacementText("\ufffd");
            builder.useUriResolver((base, uri) -> uri)
                    .useProtocolsStreamImplementation(uri -> new Stream(files.getOrDefault(uri, new byte[0])), "sheaf");
            for (ExternalResourceControlPriority moment : ExternalResourceControlPriority.values()) {
                builder.useExternalResourceAccessControl(
                        (uri, type) -> files.containsKey(uri) || uri.startsWith("data:"), moment);
            }
            if (design.needsBidi(source.body().wholeText())) {
                builder.useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory())
                        .useUnicodeBidiReorderer(new ICUBidiReorderer());
                builder.defaultTextDirection(
                        design.isRightToLeft()
                                ? BaseRendererBuilder.TextDirection.RTL
                                : BaseRendererBuilder.TextDirection.LTR);
            }
            fonts.addTo(builder, pdf);
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                fonts.kern(renderer.getSharedContext());
                renderer.layout();
                LineEnds.flush(
                        renderer.getRootBox(), renderer.getSharedContext().newLayoutContextInstance());
                Map<String, PdfPart.Place> anchors = anchors(renderer);
                renderer.createPDFWithoutClosing();
                pdf.save(out, CompressParameters.NO_COMPRESSION);
                return new PdfPart(out.toByteArray(), pdf.getNumberOfPages(), anchors, fonts.missing());
            }
        } catch (IOException e) {
            throw SiteException.io(Location.NOWHERE, "make the PDF", e);
        } catch (SiteException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new SiteException(
                    "this page cannot be laid out for print: " + e,
                    "simplify its HTML, or give the part at fault the class no-print");
        }
    }

    private static Map<String, PdfPart.Place> anchors(PdfBoxRenderer renderer) {
        List<PageBox> pages = renderer.getRootBox().getLayer().getPages();
        RenderingContext context = renderer.getSharedContext().newRenderingContextInstance();
        TreeMap<Integer, Integer> tops = new TreeMap<>(Map.of(Integer.MIN_VALUE, 0));
        for (int i = 0; i < pages.size(); i++) {
            tops.put(pages.get(i).getTop(), i);
        }
        Map<String, PdfPart.Place> anchors = new HashMap<>();
        Objects.requireNonNullElse(renderer.getSharedContext().getIdMap(), Map.<String, Box>of())
                .forEach((id, box) -> {
                    // A block may begin on one page and have its first line on the next.
                    Box line = firstLine(box).orElse(box);
                    int index = Objects.requireNonNull(
                                    tops.floorEntry(line.getAbsY() + Math.min(line.getHeight() / 2, 100)))
                            .getValue();
                    PageBox page = pages.get(index);
                    float below =
                            page.getMarginBorderPadding(context, CalculatedStyle.TOP) + line.getAbsY() - page.getTop();
                    anchors.put(
                            id,
                            new PdfPart.Place(
                                    index, (page.getHeight(context) - below) / renderer.getDotsPerPoint() + 6));
                });
        return anchors;
    }

    private static Optional<Box> firstLine(Box box) {
        return box instanceof LineBox
                ? Optional.of(box)
                : IntStream.range(0, box.getChildCount())
                        .mapToObj(box::getChild)
                        .flatMap(child -> firstLine(child).stream())
                        .findFirst();
    }

    private static final class Stream implements FSStream {
        private final byte[] bytes;

        Stream(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public InputStream getStream() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public Reader getReader() {
            return new InputStreamReader(getStream(), UTF_8);
        }
    }
}
