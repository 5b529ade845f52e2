package dev.sheaf.plugin.book;

import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.Division;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Finds a chapter's entries for the contents and the bookmarks. */
final class Outline {
    private static final String FORMULAS = "[" + Chapter.FORMULA + "]";

    private Outline() {}

    /** Headings that lack an id get one. {@code depth} is the number of heading levels that the contents list. */
    static List<Chapter.Entry> of(Element body, Division division, int depth) {
        String id = division.id();
        int level = division.level();
        List<Element> headings = new ArrayList<>(body.select(OwnTitle.HEADINGS));
        headings.removeIf(heading -> text(heading).isBlank() || heading.closest("table, figure") != null);
        if (!headings.isEmpty() && headings.get(0).is("h1.title")) {
            headings.remove(0);
        }
        Element title = new Element("h1");
        if (!division.number().isEmpty()) {
            title.appendElement("span")
                    .addClass("numbering")
                    .text(division.number())
                    .after(" ");
        }
        title.appendText(division.title());
        List<Chapter.Entry> entries =
                new ArrayList<>(List.of(new Chapter.Entry(id, title.text(), markup(title), level, true)));
        Deque<String> open = new ArrayDeque<>();
        for (Element heading : headings) {
            Counter.nest(open, heading.normalName());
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

    /** The heading's number, text and formulas, without other markup. */
    private static Html markup(Element heading) {
        Element copy = heading.clone();
        copy.select("br").before(" ");
        copy.select("> *, > * *")
                .not(".numbering, " + FORMULAS + ", " + FORMULAS + " *")
                .unwrap();
        copy.select(FORMULAS).attr("class", "formula");
        Document alone = new Document("");
        alone.outputSettings().prettyPrint(false);
        alone.appendChild(copy);
        return new Html(copy.html());
    }
}
