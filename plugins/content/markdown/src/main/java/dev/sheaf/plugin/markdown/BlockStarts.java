package dev.sheaf.plugin.markdown;

import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.BlockQuoteParser;
import com.vladsch.flexmark.parser.core.HeadingParser;
import com.vladsch.flexmark.parser.core.ListBlockParser;
import com.vladsch.flexmark.parser.internal.MatchedBlockParserImpl;
import com.vladsch.flexmark.util.ast.BlankLine;
import com.vladsch.flexmark.util.ast.Node;
import dev.sheaf.plugin.markdown.api.BlockSyntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells flexmark which block a line begins. Quotations, lists, {@code #} headings and fenced code go to flexmark's
 * parsers; {@code FlexmarkLimitsTest} shows why each of the others does not. One instance serves one text.
 */
final class BlockStarts implements BlockParserFactory {
    private static final BlockParserFactory QUOTES = new BlockQuoteParser.Factory().apply(BlockReader.SETTINGS);
    private static final BlockParserFactory HEADINGS = new HeadingParser.Factory().apply(BlockReader.SETTINGS);
    private static final BlockParserFactory LISTS = new ListBlockParser.Factory().apply(BlockReader.SETTINGS);
    private static final Pattern NUMBER_OTHER_THAN_ONE = Pattern.compile("(?!0*1\\D)\\d");

    /** flexmark's search for a heading's closing marks takes quadratic time in a run of blanks. */
    static final int LONGEST_GAP = 500;

    private static final Pattern LONG_GAP = Pattern.compile("[ \\t]{" + (LONGEST_GAP + 1) + "}");

    /** The blocks beyond CommonMark that a site has turned on, and how deep blocks may nest. */
    record Syntax(
            boolean definitions,
            boolean footnotes,
            boolean attributes,
            int maxNesting,
            List<Options.Fence> formulas,
            List<BlockSyntax> ofPlugins) {}

    private final Syntax syntax;
    private final OpenFormulas formulas;
    private int lineNumber = -1;
    private String line = "";

    /** The index in the line of its first character that is still unread and no space. */
    private int at;

    /** The same place as an offset in the source. */
    private int offset;

    /** At this offset, blocks are nested too deep or else a heading has too long a gap. */
    static final class PastLimit extends RuntimeException {
        private static final long serialVersionUID = 1;
        final int offset;
        final boolean nesting;

        PastLimit(int offset, boolean nesting) {
            super(null, null, false, false);
            this.offset = offset;
            this.nesting = nesting;
        }
    }

    BlockStarts(Syntax syntax) {
        this.syntax = syntax;
        this.formulas = new OpenFormulas(syntax.formulas);
    }

    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        if (state.getIndent() > 3) {
            return null;
        }
        if (lineNumber != state.getLineNumber()) {
            lineNumber = state.getLineNumber();
            line = state.getLine().toString();
        }
        at = state.getNextNonSpaceIndex();
        offset = state.getLineStart() + at;
        if (state.getActiveBlockParsers().size() > syntax.maxNesting + 2) {
            throw new PastLimit(offset, true);
        }
        BlockParser parent = matched.getBlockParser();
        if (formulas.goOn(parent, offset)) {
            return null;
        }
        char c = line.charAt(at);
        BlockStart container = c == '=' || c == '!' || c == '?' ? container(state) : null;
        if (container != null) {
            return container;
        }
        return switch (c) {
            case '>' -> QUOTES.tryStart(state, matched);
            case '#' -> heading(state);
            case '`', '~' -> fence(state, c);
            case '<' -> html(state);
            case '[' -> syntax.footnotes ? footnote() : null;
            case ':' -> syntax.definitions ? definition(state, parent) : null;
            case '{' -> syntax.attributes ? attributeLine(state, parent) : null;
            default -> "=-_*+0123456789".indexOf(c) < 0 ? null : underlineRuleOrItem(state, matched, c);
        };
    }

    private BlockStart wholeLine(Part part) {
        return BlockStart.of(new OpenBlock(part)).atIndex(line.length());
    }

    private @Nullable BlockStart heading(ParserState state) {
        if (line.length() > LONGEST_GAP
                && LONG_GAP.matcher(line).region(at, line.length()).find()) {
            throw new PastLimit(offset, false);
        }
        // Shown the open paragraph, flexmark would join its lines for each line that begins with a #.
        return HEADINGS.tryStart(
                state, new MatchedBlockParserImpl(state.getActiveBlockParsers().get(0)));
    }

    private @Nullable BlockStart fence(ParserState state, char marker) {
        int end = Chars.skipRun(line, at, marker);
        if (end - at < 3 || marker == '`' && line.indexOf('`', end) >= 0) {
            return null;
        }
        return BlockStart.of(new OpenBlock.Fenced(state.getLine().subSequence(at, end), state.getIndent()))
                .atIndex(end);
    }

    private @Nullable BlockStart html(ParserState state) {
        List<String> closers =
                HtmlSyntax.blockClosers(line, at, state.getActiveBlockParser().isParagraphParser());
        return closers == null
                ? null
                : BlockStart.of(new OpenBlock.RawHtml(offset, closers)).atColumn(state.getColumn());
    }

    private @Nullable BlockStart container(ParserState state) {
        for (int i = 0; i < syntax.ofPlugins.size(); i++) {
            String opening = line.substring(at).strip();
            Optional<String> title = syntax.ofPlugins.get(i).containerTitle(opening);
            if (title.isPresent()) {
                Part part = new Part(PartType.CONTAINER, offset);
                part.number = i;
                part.literal = opening;
                part.lines = Lines.of(title.get(), offset + Math.max(0, opening.lastIndexOf(title.get())));
                return BlockStart.of(new OpenBlock.Indented(part, 4)).atIndex(line.length());
            }
        }
        return null;
    }

    private @Nullable BlockStart footnote() {
        int end = Chars.at(line, at + 1) == '^' ? LinkSyntax.labelEnd(line, at) : -1;
        if (end < 0
                || Chars.at(line, end) != ':'
                || line.substring(at + 2, end - 1).isBlank()) {
            return null;
        }
        Part part = new Part(PartType.FOOTNOTE, offset);
        part.label = line.substring(at + 2, end - 1);
        return BlockStart.of(new OpenBlock.Indented(part, 4)).atIndex(Chars.skipBlanks(line, end + 1));
    }

    private @Nullable BlockStart definition(ParserState state, BlockParser parent) {
        Node above = parent.isParagraphParser()
                ? parent.getBlock()
                : parent.getBlock().getLastChildAnyNot(BlankLine.class);
        boolean follows = above instanceof Paragraph
                || above instanceof OpenBlock.Holder holder && holder.part.kind == PartType.DEFINITION;
        if (!follows || state.getIndent() > 0 || !Chars.isBlank(Chars.at(line, at + 1))) {
            return null;
        }
        int after = state.getColumn() + 1;
        int column = after;
        int i = at + 1;
        for (; Chars.isBlank(Chars.at(line, i)); i++) {
            column += line.charAt(i) == '\t' ? 4 - column % 4 : 1;
        }
        column = i == line.length() || column - after > 4 ? after + 1 : column;
        Part part = new Part(PartType.DEFINITION, offset);
        part.tight = touchesBlockAbove(state, parent);
        return BlockStart.of(new OpenBlock.Indented(part, column - state.getColumn()))
                .atColumn(column);
    }

    private static boolean touchesBlockAbove(ParserState state, BlockParser parent) {
        return !state.endsWithBlankLine(parent.getBlock().getLastChild());
    }

    private @Nullable BlockStart attributeLine(ParserState state, BlockParser parent) {
        Map<String, Object> parsed = Attributes.parse(line, at);
        if (parsed == null) {
            return null;
        }
        Part part = new Part(PartType.ATTRIBUTES, offset);
        part.attributes = parsed;
        part.tight = touchesBlockAbove(state, parent);
        return wholeLine(part);
    }

    private @Nullable BlockStart underlineRuleOrItem(ParserState state, MatchedBlockParser matched, char c) {
        BlockParser parent = matched.getBlockParser();
        if ((c == '=' || c == '-')
                && parent.isParagraphParser()
                && Chars.skipBlanks(line, Chars.skipRun(line, at, c)) == line.length()
                && hasText(parent)) {
            Part part = new Part(PartType.UNDERLINE, offset);
            part.number = c == '=' ? 1 : 2;
            return wholeLine(part);
        }
        if (c == '-' || c == '*' || c == '_') {
            int count = 0;
            int i = at;
            for (; Chars.at(line, i) == c; i = Chars.skipBlanks(line, i + 1)) {
                count++;
            }
            if (count >= 3 && i == line.length()) {
                return wholeLine(new Part(PartType.RULE, offset));
            }
        }
        // flexmark would let any number interrupt the first paragraph of an item.
        boolean staysText = parent.isParagraphParser()
                && NUMBER_OTHER_THAN_ONE.matcher(line).region(at, line.length()).lookingAt();
        return staysText ? null : LISTS.tryStart(state, matched);
    }

    /** Whether a paragraph is more than link definitions. */
    private static boolean hasText(BlockParser paragraph) {
        var lines = paragraph.getBlockContent().getLines();
        String source = lines.get(0).getBase().toString();
        if (Chars.at(source, Chars.skipBlanks(source, lines.get(0).getStartOffset())) != '[') {
            return true;
        }
        String text = Lines.join(source, lines).text;
        return LinkSyntax.readDefinitions(text, new HashMap<>()) < text.length();
    }
}
