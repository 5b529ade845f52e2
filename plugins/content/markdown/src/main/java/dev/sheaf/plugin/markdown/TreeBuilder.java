package dev.sheaf.plugin.markdown;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Node;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Shapes flexmark's blocks into a {@link Tree}: it sets definitions aside, and joins blocks that belong together. */
final class TreeBuilder {
    private static final Problems UNREPORTED = new Problems() {
        @Override
        public void report(Problem problem) {}

        @Override
        public boolean hasErrors() {
            return false;
        }
    };

    private final SourceText source;
    private final String text;
    private final Options options;
    private final Problems problems;
    private final Definitions definitions = new Definitions();

    /** The definition lists that a link definition follows. */
    private final Set<Part> endedLists = new HashSet<>();

    TreeBuilder(SourceText source, Options options, Problems problems) {
        this.source = source;
        this.text = source.text().replace('\0', '\uFFFD');
        this.options = options;
        this.problems = problems;
    }

    /** Parses a text without a warning, which its rendering will give. */
    static Tree quietly(SourceText source, Options options) {
        return new TreeBuilder(source, options, UNREPORTED).build();
    }

    /** Parses a page's text with its citations. */
    Tree build(Page page) {
        options.citations.ifPresent(syntax -> definitions.citations = new Citations(syntax, source, page));
        return build();
    }

    private Tree build() {
        Part root = new Part(PartType.ROOT, 0);
        try {
            fill(root, options.blockReader.read(text));
        } catch (BlockStarts.PastLimit past) {
            throw past.nesting
                    ? options.limits
                            .nesting()
                            .tooDeep(source.locate(past.offset), "blocks are", "nest fewer quotations and lists")
                    : new SiteException(
                            source.locate(past.offset),
                            "this heading has more than " + BlockStarts.LONGEST_GAP + " blanks in a row",
                            "delete them");
        }
        if (options.wiki.isPresent() && text.indexOf('^') >= 0) {
            BlockIds.assign(root, text);
        }
        return new TextPass(source, options, definitions, problems).over(root);
    }

    private Part fill(Part parent, Node node) {
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            add(parent.children, part(child));
        }
        return parent;
    }

    private Part part(Node node) {
        if (node instanceof OpenBlock.Holder holder) {
            return fill(holder.part, node);
        }
        if (node instanceof Paragraph paragraph) {
            Lines lines = Lines.join(text, paragraph.getContentLines());
            Part part = new Part(PartType.PARAGRAPH, lines.origin(0));
            part.lines = lines;
            return part;
        }
        if (node instanceof Heading heading) {
            Part part = new Part(PartType.HEADING, node.getStartOffset());
            part.number = heading.getLevel();
            part.lines =
                    Lines.of(heading.getText().toString(), heading.getText().getStartOffset());
            if (heading.getClosingMarker().isEmpty() && takeTitleAttributes(part)) {
                dropClosingHashes(part);
            }
            return part;
        }
        if (node instanceof ListBlock list) {
            Part part = new Part(PartType.LIST, node.getStartOffset());
            part.number = list instanceof OrderedList ordered ? ordered.getStartNumber() : -1;
            part.tight = list.isTight();
            return fill(part, node);
        }
        if (node instanceof BlockQuote || node instanceof ListItem) {
            return fill(
                    new Part(node instanceof ListItem ? PartType.ITEM : PartType.QUOTE, node.getStartOffset()), node);
        }
        Part code = new Part(
                node instanceof FencedCodeBlock ? PartType.FENCED_CODE : PartType.INDENTED_CODE, node.getStartOffset());
        code.end = node.getEndOffset();
        code.literal = ((Block) node)
                .getContentLines().stream().map(line -> line.trimEOL() + "\n").collect(Collectors.joining());
        if (node instanceof FencedCodeBlock fenced) {
            readInfo(code, fenced.getInfo().toString());
        }
        return code;
    }

    private void add(List<Part> siblings, Part part) {
        Part above = siblings.isEmpty() ? null : siblings.get(siblings.size() - 1);
        switch (part.kind) {
            case PARAGRAPH -> addParagraph(siblings, part);
            case UNDERLINE -> {
                if (above != null && above.kind == PartType.PARAGRAPH) {
                    above.kind = PartType.HEADING;
                    above.number = part.number;
                    takeTitleAttributes(above);
                } else {
                    part.kind = PartType.RULE;
                    siblings.add(part);
                }
            }
            case ATTRIBUTES -> {
                if (above != null && part.tight && above.kind != PartType.FENCED_CODE) {
                    Map<String, Object> merged = new LinkedHashMap<>(part.attributes);
                    merged.putAll(above.attributes);
                    above.attributes = merged;
                } else {
                    problems.warn(
                            source.locate(part.start),
                            "these attributes belong to no block",
                            "put them on the line right below a block, or on the opening line of fenced code");
                }
            }
            case DEFINITION -> addDefinition(siblings, part);
            case CONTAINER -> {
                if (above == null || above.kind != PartType.CONTAINERS || above.number != part.number) {
                    above = new Part(PartType.CONTAINERS, part.start);
                    above.number = part.number;
                    siblings.add(above);
                }
                above.children.add(part);
            }
            case FOOTNOTE -> {
                definitions.footnotes.putIfAbsent(part.label, part);
                siblings.add(part);
            }
            default -> siblings.add(part);
        }
    }

    private void addParagraph(List<Part> siblings, Part part) {
        int from = LinkSyntax.readDefinitions(part.lines.text, definitions.links);
        if (from > 0) {
            definitions.writtenLinks.append(part.lines.text, 0, from).append('\n');
            if (endsWith(siblings, PartType.DEFINITION_LIST)) {
                endedLists.add(siblings.get(siblings.size() - 1));
            }
            part.lines = part.lines.slice(from, part.lines.text.length());
        }
        Tables.Found found = options.tables ? Tables.find(part.lines) : null;
        if (found != null) {
            part.lines = part.lines.slice(0, found.from());
        }
        if (!part.lines.text.isEmpty()) {
            siblings.add(part);
        }
        if (found != null) {
            siblings.add(found.table());
        }
    }

    /** Each line of the paragraph above a definition is a term. */
    private void addDefinition(List<Part> siblings, Part definition) {
        Lines terms = endsWith(siblings, PartType.PARAGRAPH) ? siblings.remove(siblings.size() - 1).lines : Lines.EMPTY;
        if (!endsWith(siblings, PartType.DEFINITION_LIST) || endedLists.contains(siblings.get(siblings.size() - 1))) {
            siblings.add(new Part(PartType.DEFINITION_LIST, definition.start));
        }
        List<Part> entries = siblings.get(siblings.size() - 1).children;
        for (int from = 0; from < terms.text.length(); from = terms.lineEnd(from) + 1) {
            Part term = new Part(PartType.TERM, terms.origin(from));
            term.lines = terms.slice(from, terms.lineEnd(from));
            entries.add(term);
        }
        entries.add(definition);
    }

    private static boolean endsWith(List<Part> parts, PartType kind) {
        return !parts.isEmpty() && parts.get(parts.size() - 1).kind == kind;
    }

    private boolean takeTitleAttributes(Part heading) {
        String title = heading.lines.text;
        int brace = options.titleAttributes && title.endsWith("}") ? title.lastIndexOf('{') : -1;
        Map<String, Object> attributes =
                brace < 0 || Chars.at(title, brace - 1) == '\\' ? null : Attributes.parse(title, brace);
        if (attributes != null) {
            heading.attributes = attributes;
            heading.lines = heading.lines.slice(0, brace);
        }
        return attributes != null;
    }

    /** Closing marks that stand before attributes are text to flexmark. */
    private static void dropClosingHashes(Part heading) {
        String title = heading.lines.text;
        int end = title.length();
        while (Chars.at(title, end - 1) == '#') {
            end--;
        }
        if (end == 0 || Chars.isBlank(title.charAt(end - 1))) {
            heading.lines = heading.lines.slice(0, end);
        }
    }

    private void readInfo(Part code, String info) {
        FenceInfo read = options.bareAttributes ? FenceInfo.withBareAttributes(info) : FenceInfo.withBraces(info);
        code.label = read.language();
        if (read.attributes() != null) {
            code.attributes = read.attributes();
        } else {
            problems.warn(
                    source.locate(code.start),
                    "cannot read the attributes of this code block",
                    "write them as {.class #id name=\"value\"}");
        }
    }
}
