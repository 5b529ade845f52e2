package dev.sheaf.plugin.markdown;

import dev.sheaf.plugin.markdown.api.WikiSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A piece of a block's text. Pieces form a flat list, so that no depth of nesting needs recursion. Offsets are into the source. */
sealed interface Inline {
    record Text(String text) implements Inline {}

    /**
     * Markup that stands for some text, such as a typographic mark.
     *
     * @param name what it adds to a heading's id
     */
    record Symbol(String html, String text, String name) implements Inline {
        Symbol(String html, String text) {
            this(html, text, text);
        }
    }

    /** The markup for a citation, which is no part of a heading's id or of its entry in the contents. */
    record Citation(String html, String written) implements Inline {}

    record Code(String text, int from, int to) implements Inline {}

    /** Finished markup that no paragraph may hold. */
    record Block(String html) implements Inline {}

    record RawHtml(String html, int offset) implements Inline {}

    record Break(boolean hard) implements Inline {}

    /** The start of a link or an image, whose content is the next {@code length} pieces. */
    record Link(
            boolean image,
            String destination,
            String title,
            int length,
            int offset,
            Form form,
            Map<String, Object> attributes)
            implements Inline {
        enum Form {
            ORDINARY,
            /** It shows its address. */
            AUTOMATIC,
            /** It stands in double brackets, and its destination is still a name. */
            WIKI
        }

        Link(boolean image, String destination, String title, int length, int offset, Form form) {
            this(image, destination, title, length, offset, form, Map.of());
        }

        boolean isAutomatic() {
            return form == Form.AUTOMATIC;
        }

        boolean isWiki() {
            return form == Form.WIKI;
        }

        Link leadingTo(WikiSyntax.Address address, Map<String, Object> size) {
            return new Link(address.isImage(), address.destination(), title, length, offset, Form.ORDINARY, size);
        }
    }

    /** A reference to a footnote; {@code use} counts from 0. */
    record NoteReference(int number, int use) implements Inline {}

    record Checkbox(boolean checked) implements Inline {}

    record Passthrough(Options.Fence fence, String inner, int offset) implements Inline {}

    /** A run of delimiters: the elements that it closes, the characters left over, and the elements that it opens. */
    final class Run implements Inline {
        final char marker;
        final int length;
        final boolean canOpen;
        final boolean canClose;
        final List<String> closes = new ArrayList<>();

        /** Innermost first. */
        final List<String> opens = new ArrayList<>();

        int left;

        Run(char marker, int length, boolean canOpen, boolean canClose) {
            this.marker = marker;
            this.length = length;
            this.canOpen = canOpen;
            this.canClose = canClose;
            this.left = length;
        }

        String leftOver() {
            return left == 0 ? "" : String.valueOf(marker).repeat(left);
        }
    }

    /** The index of the next wanted piece that is inside no link or emphasis; the list's size if there is none. */
    static int nextOutermost(List<Inline> pieces, int from, Predicate<Inline> wanted) {
        int depth = 0;
        int at = from;
        while (at < pieces.size() && !(depth == 0 && wanted.test(pieces.get(at)))) {
            Inline piece = pieces.get(at);
            depth += piece instanceof Run run ? run.opens.size() - run.closes.size() : 0;
            at += piece instanceof Link link ? link.length() + 1 : 1;
        }
        return at;
    }

    /** The text without markup. */
    static String plainText(List<Inline> inlines) {
        StringBuilder out = new StringBuilder();
        for (Inline inline : inlines) {
            if (inline instanceof Text text) {
                out.append(text.text());
            } else if (inline instanceof Symbol symbol) {
                out.append(symbol.text());
            } else if (inline instanceof Citation citation) {
                out.append(citation.written());
            } else if (inline instanceof Code code) {
                out.append(code.text());
            } else if (inline instanceof Run run) {
                out.append(run.leftOver());
            } else if (inline instanceof Break) {
                out.append('\n');
            } else if (inline instanceof Passthrough kept) {
                out.append(kept.fence().open())
                        .append(kept.inner())
                        .append(kept.fence().close());
            }
        }
        return out.toString();
    }
}
