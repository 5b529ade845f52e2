package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.plugin.book.api.Division;
import dev.sheaf.plugin.pdf.compose.SheetPlanner.Row;
import dev.sheaf.plugin.pdf.compose.SheetPlanner.Shape;
import dev.sheaf.plugin.pdf.compose.SheetPlanner.Sheet;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jsoup.nodes.Element;

/** Sets a group of photos. A few stand in the text. Of more, the first ones end the text's sheet, and the others get sheets of their own. */
final class PhotoSheets {
    private static final int MOST_IN_TEXT = 4;
    /** A photo is not printed so large that it has fewer pixels to the inch. */
    private static final int SHARP = 120;

    private PhotoSheets() {}

    /** {@code img} gives the element that prints it at a width in points. */
    record Photo(Element figure, int width, int height, DoubleFunction<Element> img) {
        double ratio() {
            return (double) width / height;
        }
    }

    static void arrange(Element group, List<Photo> photos, Division.Role role, PrintStyle design) {
        Paper text = design.paper();
        double left = roomLeft(group, role, text);
        boolean hasRoom = left > 0.3 * text.textHeight();
        boolean isNested = group.closest("li, td, blockquote") != null;
        double width = text.textWidth() * (isNested ? 0.85 : 1);
        SheetPlanner planner = new SheetPlanner(width, hasRoom ? left : 0.6 * text.textHeight(), width);
        int inText = photos.size() <= MOST_IN_TEXT || isNested
                ? photos.size()
                : hasRoom ? planner.opening(shapes(photos.subList(0, MOST_IN_TEXT - 1), design)) : 0;
        photos.forEach(photo -> photo.figure().remove());
        List<Photo> first = photos.subList(0, inText);
        for (Sheet sheet : planner.plan(shapes(first, design))) {
            write(group.appendElement("div").addClass("photo-block"), sheet, first, width, width);
        }
        List<Photo> rest = photos.subList(inText, photos.size());
        PhotoPaper paper = design.photoPaper();
        double inner = paper.paper().textWidth();
        // A little is kept free, since the height of captions is a guess.
        planner = new SheetPlanner(
                inner,
                paper.paper().textHeight() - 2 * SheetPlanner.GAP,
                paper.bleed() > 0 ? paper.fullWidth() : inner);
        for (Sheet sheet : planner.plan(shapes(rest, design))) {
            double above = Math.max(0, planner.height() - sheet.used()) * 0.45;
            Element block = group.appendElement("div")
                    .addClass("photo-sheet")
                    .attr("style", points("width", paper.fullWidth()) + points("padding-top", above));
            write(block, sheet, rest, paper.fullWidth(), inner);
        }
    }

    /** A guess at the height below what comes before the group, if all that is text and stands on the chapter's first sheet. */
    private static double roomLeft(Element group, Division.Role role, Paper text) {
        // In lines of text, what the print style's title takes if it has a number, with the margins of the photos.
        double title =
                switch (role) {
                    case PART -> 20;
                    case CHAPTER -> 13;
                    case SECTION -> 7;
                };
        double size = text.typeSize();
        double left = text.textHeight() - title * 1.2 * size;
        for (Element outer = group; outer != null && !outer.nameIs("body"); outer = outer.parent()) {
            for (Element before = outer.previousElementSibling();
                    before != null;
                    before = before.previousElementSibling()) {
                if (!before.select("img, svg, table, pre").isEmpty()) {
                    return 0;
                }
                double lines = Math.ceil(before.text().length() * 0.52 * size / text.textWidth())
                        + before.select("li").size();
                left -= before.hasText() && !before.hasClass("title") ? (1 + 1.45 * lines) * size : 0;
            }
        }
        return left;
    }

    private static List<Shape> shapes(List<Photo> photos, PrintStyle design) {
        return photos.stream()
                .map(photo -> new Shape(
                        photo.ratio(),
                        photo.height() * 72.0 / Math.min(SHARP, design.dpi()),
                        photo.figure().select("figcaption").text().length()))
                .toList();
    }

    /** Centres the rows in the width {@code outer}. Captions keep within {@code inner}. */
    private static void write(Element block, Sheet sheet, List<Photo> photos, double outer, double inner) {
        for (Row row : sheet.rows()) {
            List<Photo> shown = photos.subList(row.first(), row.first() + row.count());
            double wide =
                    row.height() * shown.stream().mapToDouble(Photo::ratio).sum()
                            + SheetPlanner.GAP * (shown.size() - 1);
            Element line = block.appendElement("div").addClass("photo-row");
            // Rounding must not push the last photo into the next line.
            line.attr("style", points("width", outer + 1));
            double before = (outer - wide) / 2;
            for (Photo photo : shown) {
                double width = photo.ratio() * row.height();
                Element caption = photo.figure().selectFirst("figcaption");
                Element figure = line.appendElement("figure")
                        .attr("style", points("width", width) + points("margin-left", before))
                        .appendChild(photo.img().apply(width).attr("style", points("height", row.height())));
                if (caption != null) {
                    double inset = Math.max(0, (width - inner) / 2);
                    figure.appendChild(
                            caption.attr("style", points("margin-left", inset) + points("margin-right", inset)));
                }
                before = SheetPlanner.GAP;
            }
        }
    }

    private static String points(String property, double value) {
        return String.format(Locale.ROOT, "%s:%.2fpt;", property, value);
    }
}
