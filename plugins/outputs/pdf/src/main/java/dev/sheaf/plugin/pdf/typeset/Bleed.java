package dev.sheaf.plugin.pdf.typeset;

import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Widens the sheets for a printer, who cuts them back to the paper's size. Nothing on them moves. */
final class Bleed {
    private Bleed() {}

    static void add(PDDocument pdf, double points) {
        if (points == 0) {
            return;
        }
        float bleed = (float) points;
        for (PDPage page : pdf.getPages()) {
            PDRectangle trim = page.getMediaBox();
            page.setTrimBox(new PDRectangle(trim.getWidth(), trim.getHeight()));
            page.setMediaBox(widened(trim, bleed));
            page.setCropBox(widened(trim, bleed));
            page.setBleedBox(widened(trim, bleed));
        }
    }

    private static PDRectangle widened(PDRectangle box, float by) {
        return new PDRectangle(-by, -by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }
}
