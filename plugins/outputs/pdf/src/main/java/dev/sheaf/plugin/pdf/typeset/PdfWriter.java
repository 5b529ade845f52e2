package dev.sheaf.plugin.pdf.typeset;

import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.pdf.compose.PdfSource;
import java.util.List;

/** Makes a PDF from a source. A book is laid out as one document, so counters, sides and page numbers hold across its chapters. */
public final class PdfWriter {
    private final Typesetter typesetter;

    /** One serves a whole build. */
    public PdfWriter(ParsedFonts fonts) {
        typesetter = new Typesetter(fonts);
    }

    /** The finished PDF. */
    public PdfPart print(PdfSource source) {
        try {
            return typesetter.set(new Galley(source, source.chapters()));
        } catch (SiteException e) {
            throw e.orAt(culprit(source).at());
        }
    }

    /** Finds the chapter that cannot be laid out, by halving. */
    private Chapter culprit(PdfSource source) {
        if (source.cover().isPresent() && fails(source, List.of())) {
            return source.cover().get();
        }
        List<Chapter> suspects = source.chapters();
        while (suspects.size() > 1) {
            List<Chapter> half = suspects.subList(0, suspects.size() / 2);
            suspects = fails(source, half) ? half : suspects.subList(half.size(), suspects.size());
        }
        return suspects.isEmpty() ? source.everyChapter().get(0) : suspects.get(0);
    }

    private boolean fails(PdfSource source, List<Chapter> chapters) {
        try {
            typesetter.set(new Galley(source, chapters));
            return false;
        } catch (SiteException e) {
            return true;
        }
    }
}
