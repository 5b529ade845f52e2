package dev.sheaf.plugin.pdf.typeset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.pdf.compose.PdfSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.xml.transform.TransformerException;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PageLayout;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.apache.xmpbox.XMPMetadata;
import org.apache.xmpbox.schema.DublinCoreSchema;
import org.apache.xmpbox.schema.XMPSchema;
import org.apache.xmpbox.xml.XmpSerializer;

/** What a PDF says of itself. It holds no date, so that its bytes repeat. */
final class Metadata {
    private Metadata() {}

    /** {@code isAccessible} lets it claim PDF/UA-1. */
    static void describe(PDDocument pdf, PdfSource source, boolean isAccessible) throws IOException {
        PDDocumentInformation information = new PDDocumentInformation();
        information.setTitle(source.title());
        information.setAuthor(source.author().isEmpty() ? null : source.author());
        information.setSubject(source.subject().isEmpty() ? null : source.subject());
        information.setCreator("Sheaf");
        pdf.setDocumentInformation(information);
        pdf.setDocumentId(
                (long) source.chapters().stream().map(Chapter::html).toList().hashCode());
        PDDocumentCatalog catalog = pdf.getDocumentCatalog();
        PDViewerPreferences preferences = new PDViewerPreferences(new COSDictionary());
        preferences.setDisplayDocTitle(true);
        if (source.design().isRightToLeft()) {
            preferences.setReadingDirection(PDViewerPreferences.READING_DIRECTION.R2L);
        }
        if (source.design().isTwoSided()) {
            preferences.setDuplex(PDViewerPreferences.DUPLEX.DuplexFlipLongEdge);
            catalog.setPageLayout(PageLayout.TWO_PAGE_RIGHT);
        }
        catalog.setViewerPreferences(preferences);
        catalog.setLanguage(source.design().language());
        catalog.setPageMode(source.cover().isPresent() ? PageMode.USE_OUTLINES : PageMode.USE_NONE);
        byte[] xmp = xmp(source, isAccessible && !source.title().isBlank());
        catalog.setMetadata(new PDMetadata(pdf, new ByteArrayInputStream(xmp)));
    }

    private static byte[] xmp(PdfSource source, boolean isAccessible) throws IOException {
        XMPMetadata xmp = XMPMetadata.createXMPMetadata();
        DublinCoreSchema core = xmp.createAndAddDublinCoreSchema();
        core.setTitle(printable(source.title()));
        if (!source.author().isEmpty()) {
            core.addCreator(printable(source.author()));
        }
        if (!source.subject().isEmpty()) {
            core.setDescription(printable(source.subject()));
        }
        if (isAccessible) {
            XMPSchema claim = new XMPSchema(xmp, "http://www.aiim.org/pdfua/ns/id/", "pdfuaid");
            claim.setIntegerPropertyValue("part", 1);
            xmp.addSchema(claim);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new XmpSerializer().serialize(xmp, out, true);
        } catch (TransformerException e) {
            throw new IOException(e);
        }
        // The serializer ends lines as the system does.
        return out.toString(UTF_8).replace("\r\n", "\n").getBytes(UTF_8);
    }

    /** XML cannot hold control characters. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}
