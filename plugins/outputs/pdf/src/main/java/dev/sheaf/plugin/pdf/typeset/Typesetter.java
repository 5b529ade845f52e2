package dev.sheaf.plugin.pdf.typeset;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.bidi.BidiSplitter;
import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.extend.FSStream;
import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxFontContext;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.util.XRLog;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.plugin.pdf.compose.PrintStyle;
import dev.sheaf.plugin.pdf.layout.Boxes;
import dev.sheaf.plugin.pdf.tags.Tags;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;

/** Runs openhtmltopdf on one document. It can read the files that it is handed, and nothing else. */
final class Typesetter {
    /** In a document with right-to-left text, the library fails on a line that stands directly in its own box around a note. */
    private static final String NOTES_AS_BLOCKS = ".footnote { display: block } ::footnote-marker { content: none }";

    private final BundledFonts typefaces;
    private final Hyphenation hyphenation = new Hyphenation();

    Typesetter(ParsedFonts parsed) {
        typefaces = new BundledFonts(parsed);
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSubstituteFonts());
    }

    PdfPart set(Galley galley) {
        PrintStyle design = galley.source().design();
        Document markup = galley.markup();
        String text = markup.body().wholeText();
        try (BundledFonts.Loan fonts = typefaces.lend(design, text + design.css())) {
            // Read here, since the library would swallow a failure.
            Map<String, byte[]> files = new HashMap<>();
            for (Map.Entry<String, Body> file : galley.files().entrySet()) {
                files.put(file.getKey(), file.getValue().bytes());
            }
            boolean isBidi = design.needsBidi(text);
            String css = fonts.withFallbacks(galley.css()) + (isBidi ? NOTES_AS_BLOCKS : "");
            markup.head().appendElement("style").appendChild(new DataNode(css));
            if (design.isHyphenated()) {
                hyphenation.mark(markup.expectFirst("html"));
            }
            if (!design.isRightToLeft()) {
                Punctuation.bind(markup.body());
            }
            Sides sides = new Sides();
            PageRuns runs = new PageRuns();
            while (true) {
                try (PDDocument pdf = new PDDocument()) {
                    PdfRendererBuilder builder = builder(design, files, isBidi);
                    fonts.addTo(builder, pdf);
                    builder.withW3cDocument(runs.merged(sides.corrected(new W3CDom().fromJsoup(markup))), "sheaf:/");
                    try (PdfBoxRenderer renderer = builder.usePDDocument(pdf).buildPdfRenderer()) {
                        renderer.getSharedContext().setFontResolver(new LastResortFonts(renderer));
                        Navigation.dropHiddenEntries(renderer.getDocument(), renderer.getSharedContext());
                        fonts.kern(renderer);
                        renderer.layout();
                        Boxes boxes = new Boxes(renderer);
                        if (sides.areRight(boxes) && runs.areShortest(boxes)) {
                            return new PdfPart(paint(renderer, boxes, galley, isBidi), fonts.missing());
                        }
                    }
                }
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

    private static PdfRendererBuilder builder(PrintStyle design, Map<String, byte[]> files, boolean isBidi) {
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.useNamespaceHandler(new Navigation.Links());
        builder.useSVGDrawer(new SvgDrawings(files)).useReplacementText("\ufffd");
        builder.useUriResolver((base, uri) -> uri)
                .useProtocolsStreamImplementation(uri -> new Stream(files.getOrDefault(uri, new byte[0])), "sheaf");
        for (ExternalResourceControlPriority moment : ExternalResourceControlPriority.values()) {
            builder.useExternalResourceAccessControl(
                    (uri, type) -> files.containsKey(uri) || uri.startsWith("data:"), moment);
        }
        if (isBidi) {
            builder.useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory())
                    .useUnicodeBidiReorderer(new ICUBidiReorderer());
            builder.defaultTextDirection(
                    design.isRightToLeft()
                            ? BaseRendererBuilder.TextDirection.RTL
                            : BaseRendererBuilder.TextDirection.LTR);
        }
        return builder;
    }

    /** A context like the one in which the library has laid out the margins. */
    private static LayoutContext marginContext(PdfBoxRenderer renderer, PrintStyle design, boolean isBidi) {
        LayoutContext context = renderer.getSharedContext().newLayoutContextInstance();
        context.setFontContext(new PdfBoxFontContext());
        if (isBidi) {
            context.setBidiSplitterFactory(new ICUBidiSplitter.ICUBidiSplitterFactory());
            context.setBidiReorderer(new ICUBidiReorderer());
            context.setDefaultTextDirection(design.isRightToLeft() ? BidiSplitter.RTL : BidiSplitter.LTR);
        }
        context.getParagraphSplitter().splitRoot(context, renderer.getDocument());
        context.getParagraphSplitter().runBidiOnParagraphs(context);
        context.setRootDocumentLayer(renderer.getRootBox().getLayer());
        // The library reads the root element off the current layer, and a layer takes over the box that it is made for.
        BlockBox root = new BlockBox();
        root.setElement(renderer.getRootBox().getElement());
        root.setStyle(renderer.getRootBox().getStyle());
        context.pushLayer(root);
        return context;
    }

    private static byte[] paint(PdfBoxRenderer renderer, Boxes boxes, Galley galley, boolean isBidi)
            throws IOException {
        LineEnds.flush(renderer.getRootBox(), renderer.getSharedContext().newLayoutContextInstance());
        Tags tags = new Tags(renderer, boxes);
        new Margins(boxes, marginContext(renderer, galley.source().design(), isBidi), tags).fill(galley);
        Navigation navigation = new Navigation(renderer, boxes);
        navigation.redirect();
        renderer.createPDFWithoutClosing();
        PDDocument pdf = renderer.getPdfDocument();
        navigation.finish(pdf, galley.chapters(), tags);
        Metadata.describe(pdf, galley.source(), tags.write(pdf));
        Bleed.add(pdf, galley.source().design().photoPaper().bleed());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pdf.save(out);
        return out.toByteArray();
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
