package dev.sheaf.plugin.markdown;

import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.markdown.api.CitationSyntax;
import dev.sheaf.plugin.markdown.api.MarkdownSource;
import dev.sheaf.plugin.markdown.api.Shorthands;
import dev.sheaf.plugin.markdown.api.WikiSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Parses the text of one block in a single pass. */
final class InlineParser {
    private static final int LONGEST_SHORTHAND = 80;

    /**
     * An opening bracket that waits for its partner.
     *
     * @param piece its index among the pieces
     * @param runs how many runs of delimiters waited before it
     */
    private record Bracket(int at, boolean image, int piece, int runs) {}

    private final Lines lines;
    private final String text;
    private final Options options;
    private final Definitions definitions;
    private final Emphasis emphasis;
    private final Typographer typographer;
    private final List<Inline> pieces = new ArrayList<>();
    private final List<Bracket> brackets = new ArrayList<>();

    /** Where each closing text was last found, or -1, so that a missing one is searched for only once. */
    private final Map<String, Integer> closers = new HashMap<>();

    /** For each length, where the last run of backticks starts; known after a search has reached the text's end. */
    private @Nullable Map<Integer, Integer> lastBackticks;

    /** Where the text that is in no piece yet begins. */
    private int pending;

    /** Brackets before this index open no link, since links do not nest. */
    private int linkFloor;

    private int lastBracket;

    InlineParser(Lines lines, Options options, Definitions definitions, Typographer typographer) {
        this.lines = lines;
        this.text = lines.text;
        this.options = options;
        this.definitions = definitions;
        this.emphasis = new Emphasis(options);
        this.typographer = typographer;
        typographer.read(text);
    }

    List<Inline> parse(boolean opensItem) {
        int at = 0;
        if (opensItem
                && options.taskLists
                && text.charAt(0) == '['
                && Chars.at(text, 2) == ']'
                && " xX".indexOf(text.charAt(1)) >= 0
                && Chars.at(text, 3) != '('
                && Chars.at(text, 3) != '[') {
            at = put(0, Chars.skipBlanks(text, 3), new Inline.Checkbox(text.charAt(1) != ' '));
        }
        for (at = nextTrigger(at); at < text.length(); at = nextTrigger(at)) {
            int end = options.passthrough.isEmpty() ? -1 : passthrough(at);
            at = end > 0 ? end : step(at);
        }
        flush(text.length());
        emphasis.pair(0);
        return pieces;
    }

    private int nextTrigger(int from) {
        boolean[] triggers = options.triggers;
        boolean beyondAscii = !options.passthrough.isEmpty();
        String all = text;
        for (int i = from; i < all.length(); i++) {
            char c = all.charAt(i);
            if (c < triggers.length ? triggers[c] : beyondAscii) {
                return i;
            }
        }
        return all.length();
    }

    /** Reads what starts at an index. Like the methods that it calls, it returns where to go on. */
    private int step(int at) {
        return switch (text.charAt(at)) {
            case '\n' -> lineEnd(at);
            case '\\' -> escape(at);
            case '`' -> code(at);
            case '*', '_', '~', '+', '=', '^' -> run(at);
            case '[' -> open(at, false);
            case '!' -> Chars.at(text, at + 1) == '[' && noteEnd(at + 1) < 0 ? open(at, true) : at + 1;
            case ']' -> close(at);
            case '<' -> angle(at);
            case '&' -> reference(at);
            case ':', '.', '@' -> address(at);
            default -> typography(at);
        };
    }

    private void flush(int to) {
        if (to > pending) {
            pieces.add(new Inline.Text(text.substring(pending, to)));
        }
        pending = to;
    }

    /** Lets a piece stand for a range of the text. */
    private int put(int from, int to, Inline piece) {
        flush(from);
        pieces.add(piece);
        pending = to;
        return to;
    }

    private int find(String closer, int from) {
        Integer known = closers.get(closer);
        if (known == null || known >= 0 && known < from) {
            known = text.indexOf(closer, from);
            closers.put(closer, known);
        }
        return known;
    }

    private int passthrough(int at) {
        for (Options.Fence fence : options.passthrough) {
            int from = at + fence.open().length();
            int to = text.startsWith(fence.open(), at) ? find(fence.close(), from) : -1;
            if (to > from && fence.holds(text, from, to)) {
                return put(
                        at,
                        to + fence.close().length(),
                        new Inline.Passthrough(fence, text.substring(from, to), lines.origin(at)));
            }
        }
        return -1;
    }

    private int lineEnd(int at) {
        int end = Chars.trimEnd(text, pending, at);
        boolean hard = at - end >= 2 && text.startsWith("  ", at - 2);
        boolean joined = !hard
                && !options.hardWraps
                && options.lineBreaks.joins(Chars.before(text, end), Chars.after(text, at + 1));
        return put(end, at + 1, joined ? new Inline.Text("") : new Inline.Break(hard));
    }

    private int escape(int at) {
        char next = Chars.at(text, at + 1);
        if (next == '\n') {
            return put(at, at + 2, new Inline.Break(true));
        }
        if (next == ' ' && options.escapedSpace) {
            return put(at, at + 2, new Inline.Text(""));
        }
        if (Chars.isEscapable(next)) {
            flush(at);
            pending = at + 1;
            return at + 2;
        }
        return at + 1;
    }

    private int code(int at) {
        int from = Chars.skipRun(text, at, '`');
        int length = from - at;
        if (lastBackticks != null && lastBackticks.getOrDefault(length, -1) < from) {
            return from;
        }
        int to = text.indexOf('`', from);
        while (to >= 0) {
            int end = Chars.skipRun(text, to, '`');
            if (end - to == length) {
                String code = text.substring(from, to).replace('\n', ' ');
                boolean padded =
                        code.startsWith(" ") && code.endsWith(" ") && Chars.skipRun(code, 0, ' ') < code.length();
                return put(
                        at,
                        end,
                        new Inline.Code(
                                padded ? code.substring(1, code.length() - 1) : code,
                                lines.origin(at),
                                lines.origin(end - 1) + 1));
            }
            to = text.indexOf('`', end);
        }
        lastBackticks = new HashMap<>();
        for (int run = text.indexOf('`', from); run >= 0; run = text.indexOf('`', Chars.skipRun(text, run, '`'))) {
            lastBackticks.put(Chars.skipRun(text, run, '`') - run, run);
        }
        return from;
    }

    private int run(int at) {
        int end = Chars.skipRun(text, at, text.charAt(at));
        Inline.Run run = emphasis.add(text, at, end);
        return run == null ? end : put(at, end, run);
    }

    /** The end of a reference to a defined footnote, or -1. */
    private int noteEnd(int at) {
        int end = Chars.at(text, at + 1) == '^' ? LinkSyntax.labelEnd(text, at) : -1;
        return end > 0 && definitions.footnotes.containsKey(text.substring(at + 2, end - 1)) ? end : -1;
    }

    /** Reads a wiki link, or gives -1. In {@code [[1]](url)} and with a defined label, the brackets are an ordinary link's. */
    private int wikiLink(int at, boolean isEmbed, WikiSyntax wiki) {
        int from = at + (isEmbed ? 3 : 2);
        int to = Chars.at(text, from - 1) == '[' ? find("]]", from) : -1;
        if (to < 0 || to - from > LinkSyntax.LONGEST_LABEL) {
            return -1;
        }
        String inner = text.substring(from, to);
        WikiBrackets link = WikiBrackets.read(inner, isEmbed, wiki);
        if (link == null
                || definitions.links.containsKey(LinkSyntax.key(inner))
                || Chars.at(text, to + 2) == '(' && LinkSyntax.inline(text, to + 2) != null) {
            return -1;
        }
        put(at, to + 2, new Inline.Link(isEmbed, link.target(), "", 1, lines.origin(at), Inline.Link.Form.WIKI));
        pieces.add(new Inline.Text(link.text()));
        linkFloor = isEmbed ? linkFloor : at;
        return pending;
    }

    private int open(int at, boolean image) {
        int wikiEnd = options.wiki.isEmpty() ? -1 : wikiLink(at, image, options.wiki.get());
        if (wikiEnd > 0) {
            return wikiEnd;
        }
        int noteEnd = image ? -1 : noteEnd(at);
        Part note = noteEnd < 0 ? null : definitions.use(text.substring(at + 2, noteEnd - 1));
        if (note != null) {
            return put(at, noteEnd, new Inline.NoteReference(note.number, note.uses - 1));
        }
        int end = put(at, at + (image ? 2 : 1), new Inline.Text(image ? "![" : "["));
        brackets.add(new Bracket(at, image, pieces.size() - 1, emphasis.waiting()));
        lastBracket = at;
        return end;
    }

    private int close(int at) {
        if (brackets.isEmpty()) {
            return at + 1;
        }
        Bracket bracket = brackets.remove(brackets.size() - 1);
        LinkSyntax.Target target = bracket.image || bracket.at >= linkFloor ? target(bracket, at) : null;
        if (target == null) {
            if (Chars.at(text, at + 1) == '(') {
                definitions.failedLinks.add(
                        new MarkdownSource.FailedLink(lines.origin(bracket.at), lines.origin(at + 1), bracket.image));
            }
            return cite(bracket, at + 1);
        }
        flush(at);
        emphasis.pair(bracket.runs);
        pieces.set(
                bracket.piece,
                new Inline.Link(
                        bracket.image,
                        target.destination(),
                        target.title(),
                        pieces.size() - bracket.piece - 1,
                        lines.origin(bracket.at),
                        Inline.Link.Form.ORDINARY));
        linkFloor = bracket.image ? linkFloor : at;
        pending = target.end();
        return pending;
    }

    /** Lets a citation take the place of the innermost brackets, if they hold one. */
    private int cite(Bracket bracket, int end) {
        Citations citations = definitions.citations;
        int from = bracket.at + (bracket.image ? 1 : 0);
        String written = citations == null || lastBracket != bracket.at ? "" : text.substring(from, end);
        if (citations != null && written.contains("@")) {
            citations.syntax().bracketed(written, citations.place(lines, from)).ifPresent(html -> {
                emphasis.pair(bracket.runs);
                pieces.subList(bracket.piece, pieces.size()).clear();
                pending = bracket.at;
                put(from, end, new Inline.Citation(html.text(), written));
            });
        }
        return end;
    }

    private int bareCitation(int at) {
        Citations citations = definitions.citations;
        Optional<CitationSyntax.Found> found = citations == null || !brackets.isEmpty()
                ? Optional.empty()
                : citations.syntax().bare(text, at, citations.place(lines, at));
        if (found.isEmpty()) {
            return at + 1;
        }
        int end = found.get().end();
        return put(at, end, new Inline.Citation(found.get().html().text(), text.substring(at, end)));
    }

    private LinkSyntax.@Nullable Target target(Bracket bracket, int close) {
        LinkSyntax.Target inline = Chars.at(text, close + 1) == '(' ? LinkSyntax.inline(text, close + 1) : null;
        if (inline != null || definitions.links.isEmpty()) {
            return inline;
        }
        int end = LinkSyntax.labelEnd(text, close + 1);
        String label;
        if (end > close + 3) {
            label = text.substring(close + 2, end - 1);
        } else if (lastBracket == bracket.at && close - bracket.at <= LinkSyntax.LONGEST_LABEL + 1) {
            label = text.substring(bracket.at + (bracket.image ? 2 : 1), close);
        } else {
            return null;
        }
        LinkSyntax.Target defined = definitions.links.get(LinkSyntax.key(label));
        definitions.expanded += defined == null
                ? 0
                : defined.destination().length() + defined.title().length();
        return defined == null
                ? null
                : new LinkSyntax.Target(defined.destination(), defined.title(), Math.max(end, close + 1));
    }

    private int angle(int at) {
        Autolinks.Found found = Autolinks.bracketed(text, at);
        if (found != null) {
            return autolink(at, found.to() + 1, found);
        }
        String closer = HtmlSyntax.closer(text, at);
        int end;
        if (closer == null) {
            end = HtmlSyntax.tagEnd(text, at);
        } else {
            int close = find(closer, at + 2);
            end = close < 0 ? -1 : close + closer.length();
        }
        return end < 0 ? typography(at) : put(at, end, new Inline.RawHtml(text.substring(at, end), lines.origin(at)));
    }

    private int autolink(int from, int to, Autolinks.Found found) {
        String address = text.substring(found.from(), found.to());
        put(
                from,
                to,
                new Inline.Link(
                        false, found.prefix() + address, "", 1, lines.origin(from), Inline.Link.Form.AUTOMATIC));
        pieces.add(new Inline.Text(address));
        return to;
    }

    private int reference(int at) {
        int end = Escapes.referenceEnd(text, at);
        return end < 0 ? at + 1 : put(at, end, new Inline.Text(Escapes.character(text.substring(at, end))));
    }

    private int address(int at) {
        Autolinks.Found found = options.linkify && brackets.isEmpty()
                ? Autolinks.bare(text, pending, at, options.linkifyProtocol)
                : null;
        if (found != null) {
            return autolink(found.from(), found.to(), found);
        }
        return switch (text.charAt(at)) {
            case ':' -> shorthand(at);
            case '@' -> bareCitation(at);
            default -> typography(at);
        };
    }

    private int shorthand(int at) {
        int end = options.shorthands.isEmpty() ? at : Chars.skipWord(text, at + 1, "_+-");
        if (end > at + 1 && end - at - 1 <= LONGEST_SHORTHAND && Chars.at(text, end) == ':') {
            for (Shorthands shorthands : options.shorthands) {
                Optional<Html> html = shorthands.replace(text.substring(at + 1, end));
                if (html.isPresent()) {
                    return put(
                            at,
                            end + 1,
                            new Inline.Symbol(
                                    html.get().text(),
                                    Escapes.resolve(html.get().withoutTags()),
                                    text.substring(at + 1, end)));
                }
            }
        }
        return at + 1;
    }

    private int typography(int at) {
        Typographer.Mark mark = typographer.at(at);
        Typographer.Substitute substitute = mark == null ? null : options.substitutes.get(mark);
        return substitute == null ? at + 1 : put(at, at + substitute.length(), substitute.symbol());
    }
}
