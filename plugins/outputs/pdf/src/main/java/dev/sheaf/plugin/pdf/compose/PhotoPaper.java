package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.SiteException;
import java.util.Locale;

/**
 * The sheets that hold only photos, in points. Unless the site sets margins, theirs are narrower than those of text.
 *
 * @param bleed how far every sheet of the PDF reaches beyond the edge at which it is cut
 */
public record PhotoPaper(Paper paper, double bleed) {
    private static final double MOST_BLEED = 72;

    static PhotoPaper of(Params settings, Paper text) {
        String given = settings.string("pdf.bleed", "0");
        double bleed = Paper.points(given.strip().toLowerCase(Locale.ROOT)).stream()
                .filter(points -> points <= MOST_BLEED)
                .findFirst()
                .orElseThrow(() -> new SiteException(
                        settings.locate("pdf.bleed"),
                        "pdf.bleed cannot be \"" + given + "\"",
                        "give the length that your printer asks for, up to 1in, such as \"3mm\""));
        boolean isSet = !settings.string("pdf.margin", "").isEmpty();
        double side = isSet ? (text.left() + text.right()) / 2 : 0.07 * Math.min(text.width(), text.height());
        double top = isSet ? text.top() : side;
        double bottom = isSet ? text.bottom() : 1.4 * side;
        return new PhotoPaper(new Paper(text.width(), text.height(), top, side, bottom, side), bleed);
    }

    /** The width from bleed to bleed. */
    double fullWidth() {
        return paper.width() + 2 * bleed;
    }

    /** The library cuts off what lies in a margin, so these sheets have none at the sides. */
    String css() {
        return String.format(
                Locale.ROOT, "@page photos { margin: %.2fpt %.2fpt %.2fpt }\n", paper.top(), 0 - bleed, paper.bottom());
    }
}
