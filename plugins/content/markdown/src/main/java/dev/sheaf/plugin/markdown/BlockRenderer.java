package dev.sheaf.plugin.markdown;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.markdown.api.BlockSyntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a tree as HTML, and offers its blocks to the hooks. */
final class BlockRenderer {
    private static final Set<String> HIGHLIGHT_OPTIONS = Set.of(
            "anchorlinenos",
            "guesssyntax",
            "hl_inline",
            "hl_lines",
            "lineanchors",
            "linenos",
            "linenostart",
            "linenumbersintable",
            "noclasses",
            "nohl",
            "style",
            "tabwidth",
            "wrapperclass");

    private final Options options;
    private final HookCalls hooks;
    private final InlineRenderer inlines;
    private final StringBuilder out;

    BlockRenderer(Options options, HookCalls hooks, String notePrefix, StringBuilder out) {
        this.options = options;
        this.hooks = hooks;
        this.inlines = new InlineRenderer(options, hooks, notePrefix);
        this.out = out;
    }

    void render(Tree tree) {
        blocks(tree.root().children, false);
        if (!tree.footnotes().isEmpty()) {
            out.append("<div class=\"footnotes\" role=\"doc-endnotes\">\n<hr")
                    .append(options.voidTagEnd)
                    .append("\n<ol>\n");
            tree.footnotes().forEach(this::footnote);
            out.append("</ol>\n</div>\n");
        }
    }

    private void blocks(List<Part> parts, boolean tight) {
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (part.kind == PartType.PARAGRAPH && tight) {
                inlines.render(part.inlines, out);
                out.append(i + 1 < parts.size() ? "\n" : "");
            } else {
                block(part);
            }
        }
    }

    private void block(Part part) {
        switch (part.kind) {
            case PARAGRAPH -> paragraph(part);
            case HEADING -> heading(part);
            case RULE -> tag("hr", part.attributes).append(options.voidTagEnd).append('\n');
            case INDENTED_CODE -> code(part, part.attributes);
            case FENCED_CODE -> fencedCode(part);
            case HTML ->
                out.append(
                        options.unsafe
                                ? part.literal
                                : part.literal.stripLeading().startsWith("<!--") ? "" : InlineRenderer.OMITTED + "\n");
            case FINISHED -> out.append(part.literal);
            case QUOTE -> quote(part);
            case CONTAINERS -> containers(part);
            case LIST -> list(part);
            case TABLE -> new TableRenderer(hooks, inlines, out).render(part);
            case TERM -> element("dt", part.attributes, part.inlines);
            case DEFINITION_LIST -> {
                tag("dl", part.attributes).append(">\n");
                blocks(part.children, false);
                out.append("</dl>\n");
            }
            case DEFINITION -> definition(part);
            case FOOTNOTE -> {
                // Footnotes follow the last block.
            }
            default -> throw new IllegalStateException("a " + part.kind + " stands outside its block");
        }
    }

    /** Writes a start tag up to its closing bracket. */
    private StringBuilder tag(String name, Map<String, Object> attributes) {
        out.append('<').append(name);
        if (!attributes.isEmpty()) {
            Attributes.write(attributes, out);
        }
        return out;
    }

    private void element(String name, Map<String, Object> attributes, List<Inline> content) {
        inlines.render(content, tag(name, attributes).append('>'));
        out.append("</").append(name).append(">\n");
    }

    /** Takes back what was written since an index. */
    private Html takeFrom(int start) {
        Html html = new Html(out.substring(start));
        out.setLength(start);
        return html;
    }

    private void paragraph(Part part) {
        List<Inline> pieces = part.inlines;
        if (!options.wrapImages
                && pieces.get(0) instanceof Inline.Link image
                && image.image()
                && !image.isWiki()
                && image.length() == pieces.size() - 1) {
            inlines.image(image, pieces.subList(1, pieces.size()), part.attributes, true, out);
        } else if (options.passthrough.isEmpty()) {
            element("p", part.attributes, pieces);
        } else {
            aroundPassthrough(part);
        }
    }

    /** A passthrough block cuts its paragraph in two. */
    private void aroundPassthrough(Part part) {
        List<Inline> pieces = part.inlines;
        int from = 0;
        while (from < pieces.size()) {
            int to = Inline.nextOutermost(
                    pieces,
                    from,
                    piece -> piece instanceof Inline.Passthrough kept
                            && kept.fence().isBlock());
            List<Inline> between = pieces.subList(from, to);
            if (between.size() == pieces.size()
                    || !between.stream()
                            .allMatch(piece -> piece instanceof Inline.Break
                                    || piece instanceof Inline.Text text
                                            && text.text().isBlank())) {
                element("p", to == pieces.size() ? part.attributes : Map.of(), between);
            }
            if (to < pieces.size()) {
                inlines.passthrough((Inline.Passthrough) pieces.get(to), part.attributes, out);
            }
            from = to + 1;
        }
    }

    private void heading(Part part) {
        String text = inlines.html(part.inlines);
        if (hooks.want(Element.Headline.class)) {
            Element.Context context = hooks.next(Element.Headline.class, part.start, part.attributes);
            if (hooks.render(
                    new Element.Headline(
                            context, part.number, part.id(), new Html(text), Inline.plainText(part.inlines)),
                    out)) {
                return;
            }
        }
        tag("h" + part.number, part.attributes)
                .append('>')
                .append(text)
                .append("</h")
                .append(part.number)
                .append(">\n");
    }

    private void fencedCode(Part part) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        Map<String, Object> highlighting = new LinkedHashMap<>();
        part.attributes.forEach(
                (name, value) -> (HIGHLIGHT_OPTIONS.contains(name) ? highlighting : attributes).put(name, value));
        if (options.codeHooks && hooks.want(Element.CodeBlock.class)) {
            int end = part.literal.length();
            while (Chars.at(part.literal, end - 1) == '\n') {
                end--;
            }
            Element.Context context = hooks.next(Element.CodeBlock.class, part.start, attributes);
            if (hooks.render(
                    new Element.CodeBlock(context, part.label, part.literal.substring(0, end), highlighting), out)) {
                return;
            }
        }
        code(part, attributes);
    }

    private void code(Part part, Map<String, Object> attributes) {
        tag("pre", attributes).append('>');
        tag("code", part.label.isEmpty() ? Map.of() : Map.of("class", "language-" + part.label))
                .append('>');
        Escapes.html(part.literal, out);
        out.append("</code></pre>\n");
    }

    private void quote(Part part) {
        if (!hooks.want(Element.Blockquote.class)) {
            tag("blockquote", part.attributes).append(">\n");
            blocks(part.children, false);
            out.append("</blockquote>\n");
            return;
        }
        int start = out.length();
        blocks(part.children, false);
        String body = takeFrom(start).text();
        Alert alert = Alert.of(body, options.anyAlertType);
        Element.Context context = hooks.next(Element.Blockquote.class, part.start, part.attributes);
        if (!hooks.render(
                new Element.Blockquote(
                        context, new Html(alert.body()), alert.type(), new Html(alert.title()), alert.sign()),
                out)) {
            tag("blockquote", part.attributes).append(">\n").append(body).append("</blockquote>\n");
        }
    }

    /** A preview has the titles as paragraphs. */
    private void containers(Part run) {
        List<BlockSyntax.Container> rendered = new ArrayList<>();
        for (Part container : run.children) {
            if (hooks.areOff()) {
                element("p", Map.of(), container.inlines);
                blocks(container.children, false);
                continue;
            }
            Html title = new Html(inlines.html(container.inlines));
            int start = out.length();
            blocks(container.children, false);
            Element.Context context = hooks.next(Element.Blockquote.class, container.start, Map.of());
            rendered.add(new BlockSyntax.Container(context, container.literal, title, takeFrom(start)));
        }
        if (!rendered.isEmpty()) {
            out.append(options.blockSyntaxes.get(run.number).render(rendered).text());
        }
    }

    private void list(Part list) {
        String name = list.number < 0 ? "ul" : "ol";
        out.append('<').append(name).append(Math.abs(list.number) == 1 ? "" : " start=\"" + list.number + "\"");
        Attributes.write(list.attributes, out);
        out.append(">\n");
        for (Part item : list.children) {
            out.append(
                    item.children.isEmpty() || list.tight && item.children.get(0).kind == PartType.PARAGRAPH
                            ? "<li>"
                            : "<li>\n");
            blocks(item.children, list.tight);
            out.append("</li>\n");
        }
        out.append("</").append(name).append(">\n");
    }

    /** Only the first paragraph of a tight definition goes without tags. */
    private void definition(Part part) {
        out.append(part.tight ? "<dd>" : "<dd>\n");
        List<Part> children = part.children;
        if (part.tight && !children.isEmpty() && children.get(0).kind == PartType.PARAGRAPH) {
            inlines.render(children.get(0).inlines, out);
            children = children.subList(1, children.size());
            out.append(children.isEmpty() ? "" : "\n");
        }
        blocks(children, false);
        out.append("</dd>\n");
    }

    private void footnote(Part note) {
        out.append("<li id=\"").append(inlines.noteId(note.number)).append("\">\n");
        blocks(note.children, false);
        String end = "</p>\n";
        boolean inParagraph = out.indexOf(end, out.length() - end.length()) >= 0;
        out.setLength(out.length() - (inParagraph ? end.length() : 0));
        for (int use = 0; use < note.uses; use++) {
            out.append("&#160;<a href=\"#")
                    .append(inlines.referenceId(note.number, use))
                    .append("\" class=\"footnote-backref\" role=\"doc-backlink\">")
                    .append(options.backlink)
                    .append("</a>");
        }
        out.append(inParagraph ? end : "").append("</li>\n");
    }
}
