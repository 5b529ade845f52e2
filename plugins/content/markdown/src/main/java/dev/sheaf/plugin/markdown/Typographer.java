package dev.sheaf.plugin.markdown;

import dev.sheaf.api.data.Params;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses typographic marks for quotes, dashes and dots. One instance serves one text, since a quote may span blocks. */
final class Typographer {
    /** A mark, with its setting, its default, and how many characters it replaces. */
    enum Mark {
        APOSTROPHE("apostrophe", "&rsquo;", 1),
        ELLIPSIS("ellipsis", "&hellip;", 3),
        EM_DASH("emDash", "&mdash;", 3),
        EN_DASH("enDash", "&ndash;", 2),
        LEFT_ANGLE("leftAngleQuote", "&laquo;", 2),
        RIGHT_ANGLE("rightAngleQuote", "&raquo;", 2),
        LEFT_DOUBLE("leftDoubleQuote", "&ldquo;", 1),
        RIGHT_DOUBLE("rightDoubleQuote", "&rdquo;", 1),
        LEFT_SINGLE("leftSingleQuote", "&lsquo;", 1),
        RIGHT_SINGLE("rightSingleQuote", "&rsquo;", 1);

        private final String key;
        private final String standard;
        private final int length;

        Mark(String key, String standard, int length) {
            this.key = key;
            this.standard = standard;
            this.length = length;
        }
    }

    /** What replaces so many characters. */
    record Substitute(Inline symbol, int length) {}

    private static final List<String> CONTRACTIONS = List.of("s", "m", "t", "d", "ve", "ll", "re");

    private final boolean hasLocalQuotes;
    private String text = "";
    private int runEnd;
    private int openSingles;
    private int openDoubles;

    /** With local quotes: the block's last single quote that ends a word, or -1. */
    private int lastCloser;

    /** English closes a single quotation with the sign of its apostrophe. With local quotes the two must be told apart. */
    Typographer(boolean hasLocalQuotes) {
        this.hasLocalQuotes = hasLocalQuotes;
    }

    /** Goes on to the next block. */
    void read(String block) {
        text = block;
        runEnd = 0;
        if (hasLocalQuotes) {
            openSingles = 0;
            lastCloser = text.lastIndexOf('\'');
            while (lastCloser >= 0 && !mayClose(lastCloser)) {
                lastCloser = text.lastIndexOf('\'', lastCloser - 1);
            }
        }
    }

    /** The site's marks; none if the typographer is off. Its own settings win over the language's quotes. */
    static Map<Mark, Substitute> substitutes(Params extensions, Map<Mark, String> quotes) {
        Map<Mark, Substitute> substitutes = new EnumMap<>(Mark.class);
        boolean on = extensions.get("typographer") instanceof Map
                ? !extensions.bool("typographer.disable", false)
                : extensions.bool("typographer", true);
        if (on) {
            for (Mark mark : Mark.values()) {
                String key = "typographer." + mark.key;
                String html = extensions.string(key, quotes.getOrDefault(mark, mark.standard));
                // The ids of headings do not depend on the language's quotes.
                String name = Escapes.resolve(extensions.string(key, mark.standard));
                substitutes.put(
                        mark, new Substitute(new Inline.Symbol(html, Escapes.resolve(html), name), mark.length));
            }
        }
        return substitutes;
    }

    @Nullable
    Mark at(int at) {
        return switch (text.charAt(at)) {
            case '-' -> text.startsWith("---", at) ? Mark.EM_DASH : text.startsWith("--", at) ? Mark.EN_DASH : null;
            case '.' -> text.startsWith("...", at) ? Mark.ELLIPSIS : null;
            case '<' -> text.startsWith("<<", at) ? Mark.LEFT_ANGLE : null;
            case '>' -> text.startsWith(">>", at) ? Mark.RIGHT_ANGLE : null;
            case '\'' ->
                hasLocalQuotes ? localSingle(at) : single(at, Chars.before(text, at), Chars.after(text, at + 1));
            case '"' -> quote(at, Chars.before(text, at), Chars.after(text, at + 1));
            default -> null;
        };
    }

    /** A single quote that has no partner in its block is an apostrophe, unless it stands for feet or minutes. */
    private @Nullable Mark localSingle(int at) {
        int before = Chars.before(text, at);
        if (isGap(before) && opens(at, before) && at < lastCloser) {
            openSingles++;
            return Mark.LEFT_SINGLE;
        }
        if (openSingles > 0 && mayClose(at)) {
            openSingles--;
            return Mark.RIGHT_SINGLE;
        }
        return Character.isDigit(before) && !Character.isLetter(Chars.after(text, at + 1)) ? null : Mark.APOSTROPHE;
    }

    private boolean mayClose(int at) {
        return !Chars.isWhitespace(Chars.before(text, at)) && endsWord(at + 1);
    }

    private @Nullable Mark single(int at, int before, int after) {
        boolean opens = opens(at, before);
        boolean decade = opens
                && Chars.isDigit(after)
                && Chars.isDigit(Chars.at(text, at + 2))
                && Chars.at(text, at + 3) == 's'
                && endsWord(at + 4);
        boolean elision = isGap(before) && "tenl".indexOf(after) >= 0;
        if (decade || elision || Character.isLetterOrDigit(before) && Character.isLetter(after)) {
            return Mark.APOSTROPHE;
        }
        if (opens) {
            for (String ending : CONTRACTIONS) {
                if (text.startsWith(ending, at + 1) && endsWord(at + 1 + ending.length())) {
                    return Mark.RIGHT_SINGLE;
                }
            }
            openSingles++;
            return Mark.LEFT_SINGLE;
        }
        if (after != '\n' && at + 2 < text.length() && !Character.isDigit(after)) {
            return Mark.RIGHT_SINGLE;
        }
        if (openSingles > 0 && closes(at, before)) {
            openSingles--;
            return Mark.RIGHT_SINGLE;
        }
        return null;
    }

    private @Nullable Mark quote(int at, int before, int after) {
        if (opens(at, before)) {
            openDoubles++;
            return Mark.LEFT_DOUBLE;
        }
        boolean inches = after == '"' && Character.isDigit(before);
        if (openDoubles > 0 && !inches && closes(at, before)) {
            openDoubles--;
            return Mark.RIGHT_DOUBLE;
        }
        return null;
    }

    private boolean opens(int at, int before) {
        int after = afterRun(at);
        return Chars.flanks(after, before) && !Chars.flanks(before, after);
    }

    private boolean closes(int at, int before) {
        int after = afterRun(at);
        return Chars.flanks(before, after)
                && (!Chars.flanks(after, before) || Chars.isPunctuation(Chars.after(text, at + 1)) && endsWord(at + 2));
    }

    /** The character after a run of like quotes, whose end is found only once. */
    private int afterRun(int at) {
        if (at >= runEnd) {
            runEnd = Chars.skipRun(text, at, text.charAt(at));
        }
        return Chars.after(text, runEnd);
    }

    private boolean endsWord(int at) {
        return isGap(Chars.after(text, at));
    }

    private static boolean isGap(int c) {
        return Chars.isWhitespace(c) || Chars.isPunctuation(c);
    }
}
