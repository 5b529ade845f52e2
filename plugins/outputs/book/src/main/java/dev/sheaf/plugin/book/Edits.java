package dev.sheaf.plugin.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Changes to parsed markup that leave all else as it was written. One that falls inside an earlier one's range is dropped. */
final class Edits {
    private record Edit(int from, int to, String text) {}

    private final String markup;
    private final Element body;
    private final List<Edit> edits = new ArrayList<>();

    Edits(String markup) {
        this.markup = markup;
        body = Jsoup.parse(markup, Parser.htmlParser().setTrackPosition(true)).body();
    }

    Element body() {
        return body;
    }

    /** The markup inside an element, as it was written. */
    String inside(Element element) {
        int from = element.sourceRange().endPos();
        return markup.substring(from, Math.max(from, closing(element).startPos()));
    }

    void before(Element element, String text) {
        insert(element.sourceRange().startPos(), text);
    }

    void prepend(Element element, String text) {
        insert(element.sourceRange().endPos(), text);
    }

    void after(Element element, String text) {
        insert(closing(element).endPos(), text);
    }

    /** Gives an element the start tag of another. */
    void reopen(Element element, Element like) {
        edits.add(new Edit(
                element.sourceRange().startPos(),
                element.sourceRange().endPos(),
                "<" + like.tagName() + like.attributes().html() + ">"));
    }

    void replaceEndTag(Element element, String text) {
        Range end = closing(element);
        edits.add(new Edit(end.startPos(), end.endPos(), text));
    }

    void replace(Element element, String text) {
        edits.add(new Edit(element.sourceRange().startPos(), closing(element).endPos(), text));
    }

    /** Takes the first match out of a text. */
    void cut(TextNode text, Pattern pattern) {
        Matcher match = pattern.matcher(markup)
                .region(text.sourceRange().startPos(), text.sourceRange().endPos());
        if (match.find()) {
            edits.add(new Edit(match.start(), match.end(), ""));
        }
    }

    String result() {
        edits.sort(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::to));
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            if (edit.from() >= copied) {
                out.append(markup, copied, edit.from()).append(edit.text());
                copied = edit.to();
            }
        }
        return out.append(markup, copied, markup.length()).toString();
    }

    private void insert(int at, String text) {
        edits.add(new Edit(at, at, text));
    }

    private static Range closing(Element element) {
        return element.endSourceRange().isTracked() ? element.endSourceRange() : element.sourceRange();
    }
}
