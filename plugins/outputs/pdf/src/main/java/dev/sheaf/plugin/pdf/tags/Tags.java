package dev.sheaf.plugin.pdf.tags;

import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.PageBox;
import com.openhtmltopdf.render.RenderingContext;
import dev.sheaf.plugin.pdf.layout.Boxes;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The tags of one PDF. They are made from its layout, filled while it is painted on {@link #newPage}s, and written last. */
public final class Tags {
    private final TagTree tree;
    private final PdfBoxOutputDevice device;
    private int painted;

    public Tags(PdfBoxRenderer renderer, Boxes boxes) {
        device = renderer.getOutputDevice();
        tree = new TagTree(renderer.getSharedContext());
        boxes.forEach(tree);
    }

    /** A page that marks what is painted on it. */
    public PageBox newPage() {
        return new MarkingPage();
    }

    /** Gives the area of a link to the tag of its element. */
    public void link(Element anchor, PDPage page, PDAnnotation area) {
        tree.holder(anchor).kids.add(new Kid.Annotation(page, area.getCOSObject()));
    }

    /** Whether the tags are all that PDF/UA-1 asks for. They are not if a picture has no text. */
    public boolean write(PDDocument pdf) {
        Tidying.tidy(tree.root);
        return new TagWriter().write(tree.root, pdf);
    }

    private final class MarkingPage extends PageBox {
        private @Nullable Marker marker;

        /** The first thing that is painted. */
        @Override
        public void paintBackground(RenderingContext context, int clearance, short mode) {
            marker = new Marker(tree, context, device, painted++);
            marker.asArtifact(() -> super.paintBackground(context, clearance, mode));
        }

        @Override
        public void paintBorder(RenderingContext context, int clearance, short mode) {
            Objects.requireNonNull(marker).asArtifact(() -> super.paintBorder(context, clearance, mode));
        }
    }
}
