package dev.sheaf.plugin.pdf.typeset;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Keeps punctuation and the marks of notes on the line of their word. The library may break a line wherever an element begins or
 * ends, as between a link and its full stop. So the text before such a place ends in invisible room for what follows, and a
 * negative margin takes the room back.
 */
final class Punctuation {
    /** {@link KernedText} measures it as {@link #ROOM_PIXELS} and draws nothing. */
    static final char ROOM = '\u2063';

    static final int ROOM_PIXELS = 4;
    private static final Pattern CLOSING = Pattern.compile("[.,;:!?)\\]”“’»…]{1,4}");
    private static final Pattern FIRST_WORD = Pattern.compile("([^\\s\u00ad\u2063]{1,16})(\u2063{0,16})");
    private static final String OPENING = "([“„‘«";
    private static final Set<String> INLINE = Set.of(
            "a", "abbr", "b", "cite", "code", "del", "em", "i", "kbd", "mark", "q", "span", "strong", "sub", "sup");

    private Punctuation() {}

    static void bind(Element body) {
        for (Element block : body.select("p, li, dd, td, figcaption, .footnote")) {
            char[] text = block.wholeText().toCharArray();
            if (Bidi.requiresBidi(text, 0, text.length)) {
                continue;
            }
            List<Node> line = new ArrayList<>();
            gather(block, line);
            // From the end, since a word may itself need room for what follows it.
            for (int i = line.size() - 1; i > 0; i--) {
                if (line.get(i - 1) instanceof TextNode first && line.get(i) instanceof TextNode second) {
                    bind(first, second);
                }
            }
        }
    }

    private static void gather(Element parent, List<Node> line) {
        for (Node child : parent.childNodes()) {
            if (!(child instanceof Element element) || !INLINE.contains(element.normalName())) {
                line.add(child);
            } else if (!element.hasClass("footnote")) {
                gather(element, line);
            }
        }
    }

    private static void bind(TextNode first, TextNode second) {
        String before = first.getWholeText();
        Matcher word = FIRST_WORD.matcher(second.getWholeText());
        if (before.isEmpty() || Character.isWhitespace(before.charAt(before.length() - 1)) || !word.lookingAt()) {
            return;
        }
        Matcher closing = CLOSING.matcher(word.group());
        int room;
        if (closing.lookingAt()) {
            // A page number, which is not there yet, may follow a no-break space.
            room = closing.end()
                    + (before.endsWith("\u00a0") ? 8 : 2)
                    + word.group(2).length();
        } else if (OPENING.indexOf(before.charAt(before.length() - 1)) >= 0
                || Objects.requireNonNull(second.parent()).closest("sup, sub") != null) {
            room = 2 * word.end(1) + 1 + word.group(2).length();
        } else {
            return;
        }
        first.text(before + String.valueOf(ROOM).repeat(room));
        first.after(new Element("span").attr("style", "margin-right:-" + room * ROOM_PIXELS + "px"));
    }
}
