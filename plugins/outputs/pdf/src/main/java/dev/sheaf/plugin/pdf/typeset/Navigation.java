package dev.sheaf.plugin.pdf.typeset;

import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.PageBox;
import com.openhtmltopdf.render.RenderingContext;
import com.openhtmltopdf.simple.extend.XhtmlNamespaceHandler;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.pdf.layout.Boxes;
import dev.sheaf.plugin.pdf.layout.Elements;
import dev.sheaf.plugin.pdf.tags.Tags;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The ways around a PDF: contents, inner links and bookmarks. An id that was not printed leads to the start of its chapter. */
final class Navigation {
    private final PdfBoxRenderer renderer;
    private final Boxes boxes;
    private final RenderingContext context;
    private final List<PDPage> pages = new ArrayList<>();

    Navigation(PdfBoxRenderer renderer, Boxes boxes) {
        this.renderer = renderer;
        this.boxes = boxes;
        context = renderer.getSharedContext().newRenderingContextInstance();
    }

    /**
     * Has the library give each link a number in place of its target, from which {@link #finish} knows its element. The library
     * would search all pages for each inner link.
     */
    static final class Links extends XhtmlNamespaceHandler {
        private final List<Element> anchors = new ArrayList<>();

        @Override
        public @Nullable String getLinkUri(Element element) {
            String uri = super.getLinkUri(element);
            // The library's own call to a footnote is empty.
            if (uri == null || uri.startsWith("#fs-footnote")) {
                return null;
            }
            anchors.add(element);
            return String.valueOf(anchors.size() - 1);
        }
    }

    /** Before the layout, takes out of the contents what the style sheet hides. */
    static void dropHiddenEntries(Document document, SharedContext styles) {
        Map<String, Element> byId = new HashMap<>();
        Elements.below(document).forEach(element -> byId.put(element.getAttribute("id"), element));
        Element contents = byId.get(Galley.CONTENTS);
        for (Element link : contents == null ? List.<Element>of() : Elements.below(contents)) {
            String href = link.getAttribute("href");
            if (href.startsWith("#") && !isShown(byId.get(href.substring(1)), styles)) {
                Element entry = Elements.closest(link, element -> Elements.hasClass(element, "entry"))
                        .orElse(link);
                if (entry.getParentNode() != null) {
                    entry.getParentNode().removeChild(entry);
                }
            }
        }
    }

    private static boolean isShown(@Nullable Element target, SharedContext styles) {
        return target != null
                && Elements.closest(target, element -> styles.getStyle(element).isDisplayNone())
                        .isEmpty();
    }

    /** Before the pages are painted, gives each inner link a target that {@code target-counter} finds. */
    void redirect() {
        for (Element link : Elements.below(renderer.getDocument())) {
            String href = link.getAttribute("href");
            if (href.startsWith("#")
                    && !href.startsWith("#fs-footnote")
                    && boxes.withId(href.substring(1)).isEmpty()) {
                link.setAttribute("href", "#" + Chapter.holderOf(href.substring(1)));
            }
        }
    }

    /** Aims and tags the links of the painted pages, and adds the bookmarks. */
    void finish(PDDocument pdf, List<Chapter> chapters, Tags tags) throws IOException {
        pdf.getPages().forEach(pages::add);
        List<Element> anchors = ((Links) renderer.getSharedContext().getNamespaceHandler()).anchors;
        for (PDPage page : pages) {
            for (PDAnnotation annotation : page.getAnnotations()) {
                if (annotation instanceof PDAnnotationLink link && link.getAction() instanceof PDActionURI action) {
                    Element anchor = anchors.get(Integer.parseInt(action.getURI()));
                    aim(link, action, anchor.getAttribute("href"));
                    tags.link(anchor, page, link);
                }
            }
        }
        pdf.getDocumentCatalog().setDocumentOutline(bookmarks(chapters));
    }

    private void aim(PDAnnotationLink link, PDActionURI action, String href) {
        // The library describes a link that has no text by what it took for the target.
        boolean hasText = !link.getContents().equals(action.getURI());
        String description = Elements.plain(link.getContents());
        if (href.startsWith("#")) {
            link.setAction(null);
            link.setDestination(destination(href.substring(1)));
            link.setContents(hasText ? description : String.valueOf(boxes.pageOf(target(href.substring(1))) + 1));
        } else {
            action.setURI(href);
            link.setContents(hasText ? description : href);
        }
    }

    private Box target(String id) {
        return boxes.withId(id).or(() -> boxes.withId(Chapter.holderOf(id))).orElse(renderer.getRootBox());
    }

    private PDPageXYZDestination destination(String id) {
        Box target = target(id);
        PageBox page = boxes.pages().get(boxes.pageOf(target));
        float below = page.getMarginBorderPadding(context, CalculatedStyle.TOP)
                + Boxes.start(target).getAbsY()
                - page.getTop();
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(pages.get(page.getBasePagePdfPageIndex()));
        destination.setTop(Math.round((page.getHeight(context) - below) / renderer.getDotsPerPoint() + 6));
        return destination;
    }

    private PDDocumentOutline bookmarks(List<Chapter> chapters) {
        PDDocumentOutline outline = new PDDocumentOutline();
        List<PDOutlineNode> open = new ArrayList<>(List.of(outline));
        for (Chapter chapter : chapters) {
            for (Chapter.Entry entry : chapter.entries()) {
                PDOutlineItem item = new PDOutlineItem();
                item.setTitle(entry.title());
                item.setDestination(destination(entry.id()));
                open.subList(Math.min(entry.level() + 1, open.size()), open.size())
                        .clear();
                open.get(open.size() - 1).addLast(item);
                open.add(item);
            }
        }
        return outline;
    }
}
