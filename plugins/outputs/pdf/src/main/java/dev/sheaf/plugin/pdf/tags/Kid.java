package dev.sheaf.plugin.pdf.tags;

import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDPage;

/** What a tag holds. */
sealed interface Kid permits Tag, Kid.Content, Kid.Annotation {
    /** A piece of text, or a picture. It has its place in the tree before it is painted, and some are never painted. */
    final class Content implements Kid {
        /** The index of its page in the PDF, or -1. */
        int page = -1;

        /** Its number among the marked content of that page. */
        int mark;
    }

    /** The area of a link. */
    record Annotation(PDPage page, COSDictionary link) implements Kid {}
}
