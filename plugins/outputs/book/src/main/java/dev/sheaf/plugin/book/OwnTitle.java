package dev.sheaf.plugin.book;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Finds the heading with which a text gives its own title. Many themes print none, so their pages begin with one. */
final class OwnTitle {
    static final String HEADINGS = "h1, h2, h3, h4, h5, h6";
    private static final String AROUND = "h1.title, .lead, .date, .sheaf-untranslated, .numbering, [hidden], .no-print";

    private OwnTitle() {}

    /**
     * It opens the text, and either is the title or says more, as "Mechanics - phys110" does for "phys110". One that says more is the
     * only heading of its rank; if that is below {@code h1}, a dash, colon or bracket sets the title off.
     */
    static Optional<Element> in(Element body, String title) {
        Element heading = body.nodeStream(TextNode.class)
                .filter(text -> !text.isBlank())
                .map(TextNode::parentElement)
                .filter(holder -> holder != null && holder.closest(AROUND) == null)
                .findFirst()
                .map(holder -> holder.closest(HEADINGS))
                .orElse(null);
        if (heading == null || title.isBlank()) {
            return Optional.empty();
        }
        String words = plain(wordsOf(heading));
        String name = Pattern.quote(plain(title));
        boolean isOnly = body.select(heading.normalName()).not(".title").size() == 1;
        String longer = heading.nameIs("h1")
                ? "(.*[^\\p{L}\\d])?" + name + "([^\\p{L}\\d].*)?"
                : ".*( [-–—]|:) " + name + "|.* \\(" + name + "\\)|" + name + "( [-–—]|:) .*";
        return words.equals(plain(title)) || isOnly && words.matches(longer) ? Optional.of(heading) : Optional.empty();
    }

    /** A heading's text, without a number or the sign by which a theme links it. */
    static String wordsOf(Element heading) {
        Element copy = heading.clone();
        copy.select(".numbering, annotation, .katex-html").remove();
        copy.select("a[href*=#]").stream()
                .filter(link -> link.text().matches("[#¶§🔗]"))
                .forEach(Element::remove);
        return copy.text();
    }

    /** Markdown curls the quotes that front matter leaves straight. */
    static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[‘’“”„«»\"']", "'")
                .replaceAll("[\\s\\u00a0]+", " ")
                .strip();
    }
}
