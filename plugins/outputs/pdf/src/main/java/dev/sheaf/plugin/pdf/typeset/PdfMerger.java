package dev.sheaf.plugin.pdf.typeset;

import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.pdf.compose.PdfSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/** Joins printed parts into one PDF, and gives it inner links, bookmarks and metadata. It holds no date, so that its bytes repeat. */
final class PdfMerger {
    private final List<PDPage> pages = new ArrayList<>();
    private final Map<String, PdfPart.Place> places;

    private PdfMerger(PDDocument pdf, Map<String, PdfPart.Place> places) {
        pdf.getPages().forEach(pages::add);
        this.places = places;
    }

    /** Where each id is when the parts follow one another. */
    static Map<String, PdfPart.Place> places(List<PdfPart> parts) {
        Map<String, PdfPart.Place> places = new HashMap<>();
        int before = 0;
        for (PdfPart part : parts) {
            for (Map.Entry<String, PdfPart.Place> anchor : part.anchors().entrySet()) {
                places.put(
                        anchor.getKey(),
                        new PdfPart.Place(
                                before + anchor.getValue().page(),
                                anchor.getValue().top()));
            }
            before += part.pages();
        }
        return places;
    }

    /** {@code margins} has a sheet to print over each page, except those of the first part. */
    static PdfPart bind(PdfSource source, List<PdfPart> parts, Optional<PdfPart> margins) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            PDFMergerUtility merger = new PDFMergerUtility();
            Set<Integer> missing = new TreeSet<>();
            for (PdfPart part : parts) {
                try (PDDocument loaded = Loader.loadPDF(part.pdf())) {
                    merger.appendDocument(pdf, loaded);
                }
                missing.addAll(part.missing());
            }
            PdfMerger merged = new PdfMerger(pdf, places(parts));
            if (margins.isPresent()) {
                merged.overprint(pdf, margins.get(), parts.get(0).pages());
            }
            merged.link();
            pdf.getDocumentCatalog().setDocumentOutline(merged.bookmarks(source));
            describe(pdf, source);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            pdf.save(out, CompressParameters.NO_COMPRESSION);
            return new PdfPart(out.toByteArray(), merged.pages.size(), Map.of(), missing);
        }
    }

    private void overprint(PDDocument pdf, PdfPart margins, int first) throws IOException {
        try (PDDocument source = Loader.loadPDF(margins.pdf())) {
            LayerUtility layers = new LayerUtility(pdf);
            int index = 0;
            for (PDPage sheet : source.getPages()) {
                if (index >= first && index < pages.size()) {
                    try (PDPageContentStream content = new PDPageContentStream(
                            pdf, pages.get(index), PDPageContentStream.AppendMode.APPEND, false, true)) {
                        content.drawForm(layers.importPageAsForm(source, sheet));
                    }
                }
                index++;
            }
        }
    }

    private void link() throws IOException {
        for (PDPage page : pages) {
            for (PDAnnotation annotation : page.getAnnotations()) {
                if (annotation instanceof PDAnnotationLink link
                        && link.getAction() instanceof PDActionURI action
                        && action.getURI().startsWith(Chapter.INNER_LINK)) {
                    link.setAction(null);
                    link.setDestination(destination(action.getURI().substring(Chapter.INNER_LINK.length())));
                }
            }
        }
    }

    /** An id that was not printed leads to the start of its chapter. */
    private PDPageXYZDestination destination(String id) {
        PdfPart.Place place = places.getOrDefault(
                id,
                places.getOrDefault(
                        Chapter.holderOf(id),
                        new PdfPart.Place(0, pages.get(0).getMediaBox().getHeight())));
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(pages.get(Math.min(place.page(), pages.size() - 1)));
        destination.setTop(Math.round(place.top()));
        return destination;
    }

    private PDDocumentOutline bookmarks(PdfSource source) {
        PDDocumentOutline outline = new PDDocumentOutline();
        List<PDOutlineNode> open = new ArrayList<>(List.of(outline));
        for (Chapter chapter : source.chapters()) {
            for (Chapter.Entry entry : chapter.entries()) {
                PDOutlineItem item = new PDOutlineItem();
                item.setTitle(entry.title());
                item.setDestination(destination(entry.id()));
                open.subList(Math.min(entry.level() + 1, open.size()), open.size())
                        .clear();
                open.get(open.size() - 1).addLast(item);
                open.add(item);
            }
        }
        return outline;
    }

    private static void describe(PDDocument pdf, PdfSource source) {
        PDDocumentInformation information = new PDDocumentInformation();
        information.setTitle(source.title());
        information.setAuthor(source.author().isEmpty() ? null : source.author());
        information.setSubject(source.subject().isEmpty() ? null : source.subject());
        information.setCreator("Sheaf");
        pdf.setDocumentInformation(information);
        pdf.setDocumentId(
                (long) source.chapters().stream().map(Chapter::html).toList().hashCode());
        PDViewerPreferences preferences = new PDViewerPreferences(new COSDictionary());
        preferences.setDisplayDocTitle(true);
        PDDocumentCatalog catalog = pdf.getDocumentCatalog();
        catalog.setViewerPreferences(preferences);
        catalog.setLanguage(source.design().language());
        catalog.setPageMode(source.cover().isPresent() ? PageMode.USE_OUTLINES : PageMode.USE_NONE);
    }
}
