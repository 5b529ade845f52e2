package dev.sheaf.plugin.pdf.typeset;

import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.InlineLayoutBox;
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
        if (before != null && line.isContainsDynamicFunction()) {
            // It is justified anew once its page numbers are known, from the widths that its texts have then.
            line.trimTrailingSpace(context);
            line.getChildren().forEach(child -> unstretch(child, context));
            before.setSpaceAdjust(0);
            before.setNonSpaceAdjust(0);
            return;
        }
        InlineText last = before == null ? null : line.findTrailingText();
        if (before == null
                || last == null
                || line.isLayedOutRTL()
                || !last.getSubstring().endsWith(" ")) {
            return;
        }
        int stretched = last.getWidth();
        int gap = width(last, " ", context) + Math.round(before.getSpaceAdjust());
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

    private static void unstretch(Object part, LayoutContext context) {
        if (part instanceof InlineLayoutBox box) {
            box.getInlineChildren().forEach(child -> unstretch(child, context));
        } else if (part instanceof InlineText text && text.getLetterSpacing() == 0) {
            text.setWidth(width(text, text.getSubstring() + (text.isEndsOnSoftHyphen() ? "-" : ""), context));
        }
    }

    private static int width(InlineText font, String characters, LayoutContext context) {
        return context.getTextRenderer()
                .getWidth(context.getFontContext(), font.getParent().getStyle().getFSFont(context), characters);
    }
}
