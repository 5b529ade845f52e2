package dev.sheaf.plugin.shortcodes;

import dev.sheaf.api.text.SourceText;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds a text from parts of another and from insertions, and remembers where each came from. */
final class MappedText {
    /** A heading, fence, quotation or list, which counts only at the start of a line. */
    private static final Pattern BLOCK_START = Pattern.compile("(?:#{1,6}|[-*+]|1\\.) |```|~~~|>");

    private final SourceText source;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Origin> origins = new TreeMap<>();

    MappedText(SourceText source) {
        this.source = source;
    }

    void copy(int from, int to) {
        origins.put(text.length(), new Origin(source, from, true));
        text.append(source.text().substring(from, to));
    }

    /** The same, but the first match of a pattern is left out. */
    void copyWithout(Pattern unwanted, int from, int to) {
        Matcher found = unwanted.matcher(source.text()).region(from, to);
        if (found.find()) {
            copy(from, found.start());
            copy(found.end(), to);
        } else {
            copy(from, to);
        }
    }

    /** The same, but up to so many blanks are left out after the margin of each line. */
    void copyDedented(int margin, int blanks, int from, int to) {
        int copied = from;
        if (blanks > 0) {
            Matcher indent = Pattern.compile("\n[ \t>]{" + margin + "}([ \t]{1," + blanks + "})")
                    .matcher(source.text())
                    .region(from, to);
            for (; indent.find(); copied = indent.end()) {
                copy(copied, indent.start(1));
            }
        }
        copy(copied, to);
    }

    /** Adds a word as a paragraph of its own, inside the lists and quotations that the current line begins with. */
    void insertParagraph(String word, String margin, int blamed) {
        boolean isLineEmpty = text.length() - (text.lastIndexOf("\n") + 1) <= margin.length() && !isAfterWords();
        String gap = "\n" + margin + "\n" + margin;
        boolean opensItem =
                isLineEmpty && !text.substring(text.lastIndexOf("\n") + 1).matches("[ \t>]*");
        insert((opensItem ? "" : gap) + word + gap, blamed);
    }

    /** Adds text all of which is blamed on one offset of the source. */
    void insert(String inserted, int blamed) {
        origins.put(text.length(), new Origin(source, blamed, false));
        text.append(inserted);
    }

    /** Adds a shortcode's output. Where it holds the text of included pages, that keeps its own places, and blocks keep their own lines. */
    void insert(String output, int blamed, List<SourceText> included) {
        int copied = 0;
        for (SourceText other : included) {
            String bare = other.text().strip();
            int start = bare.isEmpty() ? -1 : output.indexOf(bare, copied);
            if (start >= 0) {
                insert(output.substring(copied, start), blamed);
                boolean isBlock = BLOCK_START.matcher(bare).lookingAt();
                if (isBlock && isAfterWords()) {
                    insert("\n", blamed);
                }
                origins.put(
                        text.length(),
                        new Origin(
                                other,
                                other.text().length()
                                        - other.text().stripLeading().length(),
                                true));
                text.append(bare);
                copied = start + bare.length();
                if ((isBlock || bare.contains("\n")) && !other.text().endsWith("\n")) {
                    insert("\n", blamed);
                }
            }
        }
        insert(output.substring(copied), blamed);
    }

    private boolean isAfterWords() {
        return text.substring(text.lastIndexOf("\n") + 1).codePoints().anyMatch(Character::isLetter);
    }

    SourceText build() {
        SourceText original = source;
        NavigableMap<Integer, Origin> parts = origins;
        return SourceText.mapped(text.toString(), offset -> {
            Map.Entry<Integer, Origin> part = parts.floorEntry(offset);
            if (part == null) {
                return original.locate(0);
            }
            Origin origin = part.getValue();
            return origin.source().locate(origin.offset() + (origin.isCopy() ? offset - part.getKey() : 0));
        });
    }

    private record Origin(SourceText source, int offset, boolean isCopy) {}
}
