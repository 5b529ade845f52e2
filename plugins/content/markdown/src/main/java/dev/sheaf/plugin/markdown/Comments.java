package dev.sheaf.plugin.markdown;

import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Takes {@code %%comments%%} out of a text. Only the parser knows what is code, and a comment can mislead it, as with a fence that it
 * leaves open. So the text is parsed again until no mark is left outside code.
 */
final class Comments {
    private static final String MARK = "%%";
    private static final int MOST_PASSES = 50;

    private final SourceText source;
    private final String text;
    private final StringBuilder kept = new StringBuilder();

    /** For each run of kept text, its offset in the source. */
    private final NavigableMap<Integer, Integer> origins = new TreeMap<>(Map.of(0, 0));

    private int copied;

    private Comments(SourceText source) {
        this.source = source;
        this.text = source.text();
    }

    static SourceText remove(SourceText source, Options options, Problems problems) {
        SourceText rest = source;
        for (int pass = 0; rest.text().contains(MARK); pass++) {
            BitSet code = new BitSet();
            markCode(TreeBuilder.quietly(rest, options).root(), code);
            Comments comments = new Comments(rest);
            int first = comments.nextOutside(code, 0);
            if (first < 0) {
                break;
            }
            if (pass > MOST_PASSES) {
                throw new SiteException(
                        rest.locate(first),
                        "more than " + MOST_PASSES + " comments of this text end inside code",
                        "close each backtick and fence that a comment opens");
            }
            rest = comments.cut(first, code, problems);
        }
        return rest;
    }

    private static void markCode(Part part, BitSet code) {
        if (part.kind == PartType.FENCED_CODE || part.kind == PartType.INDENTED_CODE) {
            code.set(part.start, Math.max(part.start, part.end));
        }
        for (Inline piece : part.inlines) {
            if (piece instanceof Inline.Code span) {
                code.set(span.from(), span.to());
            }
        }
        part.children.forEach(child -> markCode(child, code));
    }

    private int nextOutside(BitSet code, int from) {
        int at = text.indexOf(MARK, from);
        while (at >= 0 && code.get(at)) {
            at = text.indexOf(MARK, code.nextClearBit(at));
        }
        return at;
    }

    /** Cuts comments out, up to the first that ends in code, since what is code after it is not known yet. */
    private SourceText cut(int first, BitSet code, Problems problems) {
        int open = first;
        while (open >= 0) {
            int close = text.indexOf(MARK, open + MARK.length());
            if (close < 0) {
                problems.warn(
                        source.locate(open),
                        "this comment never ends, so the rest of the text is left out",
                        "end it with %%, or write \\%\\% for two percent signs");
            }
            skip(open, close < 0 ? text.length() : close + MARK.length());
            open = close < 0 || code.get(close) ? -1 : nextOutside(code, copied);
        }
        return withPlaces(kept.append(text, copied, text.length()).toString(), source, origins);
    }

    /** Leaves no empty line, which would end a table or a list, and no doubled blank, which could break a line or begin code. */
    private void skip(int from, int to) {
        kept.append(text, copied, from);
        int lineStart = kept.length();
        while (lineStart > 0 && " \t>".indexOf(kept.charAt(lineStart - 1)) >= 0) {
            lineStart--;
        }
        boolean opensLine = lineStart == 0 || kept.charAt(lineStart - 1) == '\n';
        int next = Chars.skipBlanks(text, to);
        if (opensLine && Chars.at(text, next) == '\n') {
            kept.setLength(lineStart);
            origins.tailMap(lineStart, true).clear();
            copied = next + 1;
        } else {
            copied = opensLine || Chars.isBlank(kept.charAt(kept.length() - 1)) ? next : to;
        }
        origins.put(kept.length(), copied);
    }

    private static SourceText withPlaces(String text, SourceText source, NavigableMap<Integer, Integer> origins) {
        return SourceText.mapped(text, offset -> {
            Map.Entry<Integer, Integer> run = origins.floorEntry(offset);
            return source.locate(run == null ? offset : run.getValue() + offset - run.getKey());
        });
    }
}
