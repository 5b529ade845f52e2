package dev.sheaf.plugin.book;

import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.Chapter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Element;

/** Finds a chapter's entries for the contents and the bookmarks. */
final class Outline {
    private static final String FORMULAS = "[" + Chapter.FORMULA + "]";

    private Outline() {}

    /** Headings that lack an id get one. {@code depth} is the number of heading levels that the contents list. */
    static List<Chapter.Entry> of(Element body, String id, String title, int level, int depth) {
        List<Element> headings = new ArrayList<>(body.select("h1, h2, h3, h4, h5, h6"));
        headings.removeIf(heading -> text(heading).isBlank() || heading.closest("table") != null);
        if (!headings.isEmpty()
                && headings.get(0).nameIs("h1")
                && (headings.get(0).hasClass("title") || headings.get(0).text().equals(title))) {
            Element printedTitle = headings.remove(0);
            // Many themes print no title, so their pages begin with their own.
            if (!headings.isEmpty()
                    && headings.get(0).nameIs("h1")
                    && headings.get(0).text().equals(printedTitle.text())) {
                headings.remove(0).remove();
            }
        }
        List<Chapter.Entry> entries =
                new ArrayList<>(List.of(new Chapter.Entry(id, title, Html.ofText(title), level, true)));
        Deque<String> open = new ArrayDeque<>();
        for (Element heading : headings) {
            while (!open.isEmpty() && open.getLast().compareTo(heading.normalName()) >= 0) {
                open.removeLast();
            }
            open.addLast(heading.normalName());
            if (heading.id().isEmpty()) {
                heading.id(id + "-h" + entries.size());
            }
            if (open.size() <= Math.max(3, depth)) {
                entries.add(new Chapter.Entry(
                        heading.id(), text(heading), markup(heading), level + open.size(), open.size() <= depth));
            }
        }
        return List.copyOf(entries);
    }

    private static String text(Element heading) {
        Element copy = heading.clone();
        copy.select(FORMULAS).forEach(formula -> formula.text(formula.attr(Chapter.FORMULA)));
        return copy.text();
    }

    /** The heading's text and formulas, without other markup. */
    private static Html markup(Element heading) {
        Element copy = heading.clone();
        copy.select("br").before(" ");
        copy.select("> *, > * *").not(FORMULAS + ", " + FORMULAS + " *").unwrap();
        copy.select(FORMULAS).attr("class", "formula");
        return new Html(copy.html());
    }
}
