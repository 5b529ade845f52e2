package dev.sheaf.plugin.pdf.typeset;

import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.InlineText;
import com.openhtmltopdf.render.JustificationInfo;
import com.openhtmltopdf.render.LineBox;

/** Makes justified lines flush. The library leaves the space at the end of a line if the next begins with an element, such as a link. */
final class LineEnds {
    private LineEnds() {}

    /** To be called after the layout. */
    static void flush(Box box, LayoutContext context) {
        if (!(box instanceof LineBox line)) {
            box.getChildren().forEach(child -> flush(child, context));
            return;
        }
        JustificationInfo before = line.getJustificationInfo();
        InlineText last = before == null ? null : line.findTrailingText();
        if (before == null
                || last == null
                || line.isLayedOutRTL()
                || !last.getSubstring().endsWith(" ")) {
            return;
        }
        int stretched = last.getWidth();
        int gap = context.getTextRenderer()
                        .getWidth(
                                context.getFontContext(),
                                last.getParent().getStyle().getFSFont(context),
                                " ")
                + Math.round(before.getSpaceAdjust());
        line.trimTrailingSpace(context);
        last.setWidth(stretched - gap);
        int room = line.getParent().getContentWidth()
                - line.getFloatDistances().getLeftFloatDistance()
                - line.getFloatDistances().getRightFloatDistance()
                - line.getContentStart();
        // Justifying again moves the words on from where they are, by as much as the line seems to fall short.
        line.setContentWidth(room - gap);
        line.justify(context);
        JustificationInfo added = line.getJustificationInfo();
        if (added != before) {
            added.setSpaceAdjust(added.getSpaceAdjust() + before.getSpaceAdjust());
            added.setNonSpaceAdjust(added.getNonSpaceAdjust() + before.getNonSpaceAdjust());
        }
    }
}
