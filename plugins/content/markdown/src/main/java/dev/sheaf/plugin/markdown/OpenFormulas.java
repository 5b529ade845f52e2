package dev.sheaf.plugin.markdown;

import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps the lines of a formula, such as {@code - b} or {@code =}, from starting blocks. One instance serves one text. */
final class OpenFormulas {
    private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t\\r>]*\\n");
    private final List<Options.Fence> fences;
    private @Nullable BlockParser paragraph;
    private int linesRead;

    /** Where the last formula that was found ends in the source. */
    private int end;

    OpenFormulas(List<Options.Fence> fences) {
        this.fences = fences;
    }

    /** Whether the line at this offset lies in a formula that began an earlier line of the paragraph. */
    boolean goOn(BlockParser parent, int offset) {
        if (fences.isEmpty() || !parent.isParagraphParser()) {
            return false;
        }
        if (parent != paragraph) {
            paragraph = parent;
            linesRead = 0;
        }
        List<BasedSequence> lines = parent.getBlockContent().getLines();
        for (; linesRead < lines.size(); linesRead++) {
            BasedSequence line = lines.get(linesRead);
            if (line.getStartOffset() >= end) {
                read(line.getBase().toString(), line.getStartOffset());
            }
        }
        return offset < end;
    }

    private void read(String source, int lineStart) {
        int start = Chars.skipBlanks(source, lineStart);
        for (Options.Fence fence : fences) {
            int close = source.startsWith(fence.open(), start)
                    ? source.indexOf(fence.close(), start + fence.open().length())
                    : -1;
            if (close >= 0
                    && fence.holds(source, start + fence.open().length(), close)
                    && !BLANK_LINE.matcher(source).region(start, close).find()) {
                end = close + fence.close().length();
                return;
            }
        }
    }
}
