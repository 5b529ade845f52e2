package dev.sheaf.plugin.pdf.typeset;

import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder.PdfAConformance;
import com.openhtmltopdf.render.FSFont;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Ends the families that no style sheet has named in bundled ones, as in a {@code style} attribute or a margin box. The library
 * would use the standard fonts, which are not embedded.
 */
final class LastResortFonts extends PdfBoxFontResolver {
    private final PdfBoxFontResolver fonts;

    LastResortFonts(PdfBoxRenderer renderer) {
        super(renderer.getSharedContext(), renderer.getPdfDocument(), null, PdfAConformance.NONE, true);
        fonts = renderer.getFontResolver();
    }

    @Override
    public FSFont resolveFont(SharedContext context, FontSpecification wanted) {
        String names = Arrays.toString(wanted.families);
        if (names.contains("Sheaf ")) {
            return fonts.resolveFont(context, wanted);
        }
        String alike = names.contains("monospace") ? "Mono" : names.contains("sans-serif") ? "Sans" : "Serif";
        FontSpecification bundled = new FontSpecification();
        bundled.families = Stream.concat(
                        Stream.of(wanted.families), Stream.of("Sheaf " + alike, "Sheaf Upright", "Sheaf Borrowed"))
                .toArray(String[]::new);
        bundled.size = wanted.size;
        bundled.fontWeight = wanted.fontWeight;
        bundled.fontStyle = wanted.fontStyle;
        bundled.variant = wanted.variant;
        return fonts.resolveFont(context, bundled);
    }

    @Override
    public void close() {
        fonts.close();
    }
}
