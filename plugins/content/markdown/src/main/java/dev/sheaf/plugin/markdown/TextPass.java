package dev.sheaf.plugin.markdown;

import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses the text of each block once all definitions are known, and gives headings and terms their ids. */
final class TextPass {
    private final SourceText source;
    private final Options options;
    private final Definitions definitions;
    private final Problems problems;
    private final Typographer typographer;
    private final List<Part> headings = new ArrayList<>();

    /** Each id that is taken, with the last number tried for making it unique. */
    private final Map<String, Integer> ids = new HashMap<>();

    private final List<String> idsInOrder = new ArrayList<>();
    private boolean watchRawHtml;

    TextPass(SourceText source, Options options, Definitions definitions, Problems problems) {
        this.source = source;
        this.options = options;
        this.typographer = new Typographer(options.hasLocalQuotes);
        this.definitions = definitions;
        this.problems = problems;
        this.watchRawHtml = options.warnOfRawHtml;
    }

    Tree over(Part root) {
        visit(root, false);
        return new Tree(root, headings, definitions.used, idsInOrder, definitions);
    }

    private void visit(Part part, boolean opensItem) {
        if (!part.lines.text.isEmpty()) {
            part.inlines = new InlineParser(part.lines, options, definitions, typographer)
                    .parse(opensItem && part.kind == PartType.PARAGRAPH);
            if (definitions.expanded > options.limits.text().most()) {
                throw options.limits
                        .text()
                        .passed(
                                source.locate(part.start),
                                "the links of this Markdown make more than %s of HTML",
                                "use long link definitions less often");
            }
            for (int i = 0; watchRawHtml && i < part.inlines.size(); i++) {
                if (part.inlines.get(i) instanceof Inline.RawHtml raw) {
                    omitted(raw.html(), raw.offset());
                }
            }
        }
        if (part.kind == PartType.HEADING) {
            identify(part, options.headingIds, "heading");
            headings.add(part);
        } else if (part.kind == PartType.TERM) {
            identify(part, options.termIds, "term");
        } else if (part.kind == PartType.HTML && watchRawHtml) {
            omitted(part.literal, part.start);
        }
        for (int i = 0; i < part.children.size(); i++) {
            visit(part.children.get(i), i == 0 && part.kind == PartType.ITEM);
        }
    }

    private void omitted(String html, int offset) {
        if (!HtmlSyntax.isComment(html)) {
            watchRawHtml = false;
            problems.warn(
                    source.locate(offset),
                    "raw HTML is left out of this page",
                    "set markup.goldmark.renderer.unsafe = true to keep it, or ignoreLogs = [\"warning-goldmark-raw-html\"] to hide this warning");
        }
    }

    private void identify(Part part, boolean automatic, String fallback) {
        if (part.attributes.containsKey("id")) {
            ids.putIfAbsent(part.id(), 0);
            idsInOrder.add(part.id());
            return;
        }
        String text = automatic ? IdText.of(part.inlines) : "";
        if (!text.isEmpty()) {
            String anchor = options.idStyle.anchor(text);
            String stem = anchor.isEmpty() ? fallback : anchor;
            String id = stem;
            while (ids.putIfAbsent(id, 0) != null) {
                id = stem + "-" + ids.merge(stem, 1, Integer::sum);
            }
            Map<String, Object> attributes = new LinkedHashMap<>(part.attributes);
            attributes.put("id", id);
            idsInOrder.add(id);
            part.attributes = attributes;
        }
    }
}
