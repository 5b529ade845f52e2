package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.model.Resource;
import dev.sheaf.api.text.Body;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.List;
import java.util.Map;

/**
 * How the PDFs of one language look.
 *
 * @param files what the style sheet links, by address
 * @param fonts the site's own fonts, in order of preference
 * @param installed the system's fonts; none if the site has turned them off
 * @param key changes with anything in here that shows in a PDF
 */
public record PrintStyle(
        Paper paper,
        PhotoPaper photoPaper,
        int dpi,
        String language,
        boolean isRightToLeft,
        boolean isHyphenated,
        boolean isTwoSided,
        String css,
        Map<String, Body> files,
        List<Resource> fonts,
        List<Path> installed,
        String key) {
    /** Whether a text needs reordering, with which the library cannot place notes at the foot of a sheet. */
    public boolean needsBidi(String text) {
        return isRightToLeft || Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }
}
