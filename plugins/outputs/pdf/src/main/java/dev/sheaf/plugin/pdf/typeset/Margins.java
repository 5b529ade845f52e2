package dev.sheaf.plugin.pdf.typeset;

import com.openhtmltopdf.css.constants.MarginBoxName;
import com.openhtmltopdf.css.constants.PageElementPosition;
import com.openhtmltopdf.css.newmatch.PageInfo;
import com.openhtmltopdf.css.sheet.PropertyDeclaration;
import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.layout.Layer;
import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.PageBox;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.pdf.layout.Boxes;
import dev.sheaf.plugin.pdf.layout.Elements;
import dev.sheaf.plugin.pdf.tags.Tags;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Fills the margins once it is known what each page holds. A page with nothing on it also takes the margin boxes of
 * {@code @page :blank}, and one that opens the contents, a part or a chapter those of {@code @page opening}.
 */
final class Margins {
    /** The page name that stands for {@code :blank}, which the library cannot read. */
    static final String BLANK = "sheaf-blank";

    private static final String OPENING = "opening";
    private final Boxes boxes;
    private final LayoutContext context;
    private final Tags tags;

    Margins(Boxes boxes, LayoutContext context, Tags tags) {
        this.tags = tags;
        this.boxes = boxes;
        this.context = context;
    }

    void fill(Galley galley) {
        moveHeads();
        BitSet used = new BitSet();
        Map<Integer, Box> firstOnPage = new HashMap<>();
        boxes.forEach(box -> {
            if (Boxes.isContent(box)) {
                int page = boxes.pageOf(box);
                used.set(page);
                used.set(boxes.pageAt(box.getAbsY() + box.getHeight() / 2));
                firstOnPage.putIfAbsent(page, box);
            }
        });
        BitSet opening = new BitSet();
        if (galley.isBook()) {
            Stream.concat(Stream.of(Galley.CONTENTS), galley.chapters().stream().map(Chapter::id))
                    .flatMap(id -> boxes.withId(id).stream())
                    .filter(box -> !isMinor(box) && firstOnPage.get(boxes.pageOf(box)) == Boxes.start(box))
                    .forEach(box -> opening.set(boxes.pageOf(box)));
        }
        int coverPages = boxes.withId(Galley.CONTENTS).map(boxes::pageOf).orElse(0);
        List<PageBox> pages = boxes.pages();
        for (int i = 0; i < pages.size(); i++) {
            PageBox page = pages.get(i);
            boolean isBlank = i > 0 && (i < coverPages || !used.get(i));
            PageInfo info = isBlank ? with(BLANK, page) : opening.get(i) ? with(OPENING, page) : page.getPageInfo();
            pages.set(i, refilled(page, info));
        }
    }

    /** Lets each head count from where its chapter begins. The layer gives up its running elements only page by page. */
    private void moveHeads() {
        Layer layer = context.getRootDocumentLayer();
        String name = Elements.below(layer.getMaster().getElement()).stream()
                .filter(element -> element.hasAttribute(Galley.HEAD_OF))
                .map(context.getSharedContext()::getStyle)
                .filter(CalculatedStyle::isRunning)
                .map(CalculatedStyle::getRunningName)
                .findFirst()
                .orElse("");
        List<BlockBox> heads = new ArrayList<>();
        for (PageBox page : boxes.pages()) {
            BlockBox head = layer.getRunningBlock(name, page, PageElementPosition.FIRST);
            for (; head != null; head = layer.getRunningBlock(name, page, PageElementPosition.FIRST)) {
                layer.removeRunningBlock(head);
                heads.add(head);
            }
        }
        for (BlockBox head : heads) {
            String id = head.getElement().getAttribute(Galley.HEAD_OF);
            Optional<Box> start = id.isEmpty()
                    ? Optional.of(head.getStaticEquivalent())
                    : boxes.withId(id).map(Boxes::start);
            start.ifPresent(line -> {
                head.setStaticEquivalent(line);
                head.setAbsY(line.getAbsY());
                layer.addRunningBlock(head);
            });
        }
    }

    private static boolean isMinor(Box chapter) {
        return Elements.hasClass(chapter.getElement(), "as-section")
                || Elements.hasClass(chapter.getElement(), "runs-on");
    }

    /** A page's own rules, and over them the margin boxes that the rules of a page name declare. */
    private PageInfo with(String name, PageBox page) {
        String side = page.isLeftPage() ? "left" : "right";
        var plain = context.getCss().getPageStyle(null, side).getMarginBoxes();
        PageInfo own = page.getPageInfo();
        Map<MarginBoxName, List<PropertyDeclaration>> marginBoxes = new HashMap<>(own.getMarginBoxes());
        context.getCss().getPageStyle(name, side).getMarginBoxes().forEach((place, declarations) -> {
            if (!Objects.equals(declarations, plain.get(place))) {
                marginBoxes.put(place, declarations);
            }
        });
        return new PageInfo(own.getProperties(), own.getPageStyle(), marginBoxes, new ArrayList<>());
    }

    /** A copy, since a page never forgets a margin box that it once had. */
    private PageBox refilled(PageBox page, PageInfo info) {
        PageBox copy = tags.newPage();
        copy.setPageInfo(info);
        copy.setStyle(page.getStyle());
        copy.setOuterPageWidth(page.getOuterPageWidth());
        copy.setTopAndBottom(context, page.getTop());
        copy.setPageNo(page.getPageNo());
        copy.setFootnoteAreaHeight(page.getFootnoteAreaHeight());
        copy.layout(context);
        return copy;
    }
}
