package dev.sheaf.plugin.markdown;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.FencedCodeBlockParser;
import com.vladsch.flexmark.parser.internal.BlockContinueImpl;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A block of ours that flexmark is reading. This one is a single line; the subclasses say how theirs go on. */
class OpenBlock extends AbstractBlockParser {
    final Part part;
    private final Holder holder;

    OpenBlock(Part part) {
        this.part = part;
        this.holder = new Holder(part);
    }

    @Override
    public final Block getBlock() {
        return holder;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        return null;
    }

    @Override
    public void closeBlock(ParserState state) {}

    /** Carries a part in flexmark's tree. */
    static final class Holder extends Block {
        final Part part;

        Holder(Part part) {
            this.part = part;
        }

        @Override
        public BasedSequence[] getSegments() {
            return EMPTY_SEGMENTS;
        }
    }

    /** A definition, footnote or container: it holds the lines that are indented enough. */
    static final class Indented extends OpenBlock {
        private final int indent;

        Indented(Part part, int indent) {
            super(part);
            this.indent = indent;
        }

        @Override
        public boolean isContainer() {
            return true;
        }

        @Override
        public boolean canContain(ParserState state, BlockParser parser, Block block) {
            return true;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            if (state.getIndent() >= indent) {
                return BlockContinue.atColumn(state.getColumn() + indent);
            }
            return state.isBlank() ? BlockContinue.atIndex(state.getNextNonSpaceIndex()) : null;
        }
    }

    /**
     * flexmark's fenced code, but with a tab counted as indentation too. It is no subclass, since flexmark would then
     * miss a heading that ends an unclosed fence in a list or quotation.
     */
    static final class Fenced extends AbstractBlockParser {
        private final FencedCodeBlockParser code;

        Fenced(BasedSequence fence, int indent) {
            code = new FencedCodeBlockParser(BlockReader.SETTINGS, fence.charAt(0), fence.length(), indent, 0);
            ((FencedCodeBlock) code.getBlock()).setOpeningMarker(fence);
        }

        @Override
        public Block getBlock() {
            return code.getBlock();
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            if (code.tryContinue(state) instanceof BlockContinueImpl next && next.isFinalize()) {
                return next;
            }
            // A move to the same column would make flexmark forget that a list has taken a part of a tab.
            int indent = Math.min(code.getFenceIndent(), state.getIndent());
            return new BlockContinueImpl(-1, indent == 0 ? -1 : state.getColumn() + indent, false);
        }

        @Override
        public void addLine(ParserState state, BasedSequence line) {
            code.addLine(state, line);
        }

        @Override
        public boolean isPropagatingLastBlankLine(BlockParser lastMatched) {
            return false;
        }

        @Override
        public void closeBlock(ParserState state) {
            code.closeBlock(state);
        }
    }

    static final class RawHtml extends OpenBlock {
        private final StringBuilder text = new StringBuilder();
        private final List<String> closers;
        private boolean closed;

        /** Without closers, a blank line ends it. */
        RawHtml(int start, List<String> closers) {
            super(new Part(PartType.HTML, start));
            this.closers = closers;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            return closed || closers.isEmpty() && state.isBlank() ? null : BlockContinue.atColumn(state.getColumn());
        }

        @Override
        public void addLine(ParserState state, BasedSequence line) {
            String content = line.trimEOL().toString();
            text.append(content).append('\n');
            closed = !closers.isEmpty() && closers.stream().anyMatch(content.toLowerCase(Locale.ROOT)::contains);
        }

        @Override
        public void closeBlock(ParserState state) {
            part.literal = text.toString();
        }
    }
}
