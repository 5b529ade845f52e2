package dev.sheaf.plugin.markdown;

import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The text of a block without the markers of the blocks around it, and the way back to offsets in the source. */
final class Lines {
    static final Lines EMPTY = of("", 0);
    private static final Pattern ESCAPE_OF_BAR = Pattern.compile("\\\\(?=\\|)");

    final String text;
    private final int[] starts;
    private final int[] origins;
    private final int shift;

    private Lines(String text, int[] starts, int[] origins, int shift) {
        this.text = text;
        this.starts = starts;
        this.origins = origins;
        this.shift = shift;
    }

    static Lines of(String line, int origin) {
        return new Lines(line, new int[] {0}, new int[] {origin}, 0);
    }

    /** A cell's text, in which an escaped bar is a bar. */
    static Lines ofCell(String cell, int origin) {
        if (cell.indexOf('|') < 0) {
            return of(cell, origin);
        }
        String[] runs = ESCAPE_OF_BAR.split(cell, -1);
        int[] starts = new int[runs.length];
        int[] origins = new int[runs.length];
        int length = 0;
        for (int i = 0; i < runs.length; i++) {
            starts[i] = length;
            origins[i] = origin + length + i;
            length += runs[i].length();
        }
        return new Lines(String.join("", runs), starts, origins, 0);
    }

    /** Joins a paragraph's lines, without their indentation and the last one's trailing space. */
    static Lines join(String source, List<BasedSequence> lines) {
        int count = lines.size();
        int[] starts = new int[count];
        int[] origins = new int[count];
        String[] texts = new String[count];
        int length = 0;
        for (int i = 0; i < count; i++) {
            int from = Chars.skipBlanks(source, lines.get(i).getStartOffset());
            int to = lines.get(i).getEndOffset();
            if (i == count - 1) {
                to = Chars.trimEnd(source, from, to);
            } else {
                to -= source.startsWith("\r\n", to - 2) ? 2 : 1;
            }
            starts[i] = length;
            origins[i] = from;
            texts[i] = source.substring(from, to);
            length += to - from + 1;
        }
        return new Lines(count == 1 ? texts[0] : String.join("\n", texts), starts, origins, 0);
    }

    /** The offset in the source of an index into the text. */
    int origin(int index) {
        int found = Arrays.binarySearch(starts, index + shift);
        int line = found >= 0 ? found : -found - 2;
        return origins[line] + index + shift - starts[line];
    }

    /** A range of the text, without trailing space. */
    Lines slice(int from, int to) {
        return new Lines(text.substring(from, Chars.trimEnd(text, from, to)), starts, origins, shift + from);
    }

    int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
