package dev.sheaf.plugin.markdown;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.markdown.api.WikiSyntax;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Meaning;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Puts what links mean into a tree, and the anchors of its named blocks. It reads other pages, so it runs only just before the rendering. */
final class WikiPass {
    private final SourceText source;
    private final Page page;
    private final Function<Reference, Optional<Meaning>> meanings;

    private WikiPass(SourceText source, Page page, Function<Reference, Optional<Meaning>> meanings) {
        this.source = source;
        this.page = page;
        this.meanings = meanings;
    }

    static void resolve(Tree tree, Options options, SourceText source, Page page) {
        options.wiki.ifPresent(wiki -> new WikiPass(source, page, wiki::resolve).visit(tree.root()));
    }

    /** For a preview, which shows pictures and leaves the rest as text. */
    static void resolvePictures(Tree tree, Options options, SourceText source, Page page) {
        options.wiki.ifPresent(wiki -> new WikiPass(
                        source,
                        page,
                        link -> link.isEmbed()
                                ? wiki.picture(link).map(url -> new WikiSyntax.Address(url, true))
                                : Optional.empty())
                .visit(tree.root()));
    }

    private void visit(Part parent) {
        List<Part> parts = new ArrayList<>();
        if (parent.kind == PartType.ITEM) {
            addAnchors(parent, parts);
        }
        for (Part part : parent.children) {
            if (part.kind != PartType.ITEM) {
                addAnchors(part, parts);
            }
            if (part.kind != PartType.FOOTNOTE || part.uses > 0) {
                resolveLinks(part.inlines);
                visit(part);
            }
            if (part.kind == PartType.PARAGRAPH && part.inlines.stream().anyMatch(Inline.Block.class::isInstance)) {
                addAroundBlocks(part, parts);
            } else {
                parts.add(part);
            }
        }
        parent.children.clear();
        parent.children.addAll(parts);
    }

    private static void addAnchors(Part part, List<Part> parts) {
        part.blockIds.forEach(id -> parts.add(finished("<span id=\"" + BlockIds.anchor(id) + "\"></span>", part)));
    }

    private static Part finished(String html, Part origin) {
        Part part = new Part(PartType.FINISHED, origin.start);
        part.literal = html;
        return part;
    }

    /** The list keeps its size, since links count their pieces. */
    private void resolveLinks(List<Inline> pieces) {
        for (int i = 0; i < pieces.size(); i++) {
            if (!(pieces.get(i) instanceof Inline.Link link) || link.isAutomatic()) {
                continue;
            }
            List<Inline> content = pieces.subList(i + 1, i + 1 + link.length());
            Map<String, Object> size = link.image() ? takeSize(content, link) : Map.of();
            String text = Inline.plainText(content);
            Meaning meaning = meanings.apply(new Reference(
                            page,
                            () -> source.locate(link.offset()),
                            link.destination(),
                            text,
                            link.isWiki(),
                            link.image(),
                            size))
                    .orElse(link.isWiki() ? null : new WikiSyntax.Address(link.destination(), link.image()));
            if (meaning instanceof WikiSyntax.Address address) {
                pieces.set(i, link.leadingTo(address, size));
            } else if (meaning instanceof WikiSyntax.Finished done) {
                String html = done.html().text();
                pieces.set(i, done.isBlock() ? new Inline.Block(html) : new Inline.Symbol(html, text));
                Collections.fill(content, new Inline.Text(""));
            }
        }
    }

    /** Takes the size off the end of an image's text. */
    private static Map<String, Object> takeSize(List<Inline> content, Inline.Link image) {
        int last = content.size() - 1;
        if (last < 0 || !(content.get(last) instanceof Inline.Text end)) {
            return Map.of();
        }
        int bar = end.text().lastIndexOf('|');
        // A description that is only a year is more likely than a picture of that width.
        boolean mayBeSize =
                bar >= 0 || last == 0 && !image.isWiki() && !end.text().matches("\\d{4}");
        Map<String, Object> size = mayBeSize ? WikiBrackets.size(end.text().substring(bar + 1)) : Map.of();
        if (!size.isEmpty()) {
            content.set(
                    last,
                    new Inline.Text(end.text().substring(0, Math.max(bar, 0)).strip()));
        }
        return size;
    }

    private static void addAroundBlocks(Part paragraph, List<Part> parts) {
        List<Inline> pieces = paragraph.inlines;
        int from = 0;
        while (from < pieces.size()) {
            int block = Inline.nextOutermost(pieces, from, Inline.Block.class::isInstance);
            while (from < block && isSpace(pieces.get(from))) {
                from++;
            }
            int to = from;
            for (int at = from; at < block; at++) {
                Inline piece = pieces.get(at);
                at += piece instanceof Inline.Link link ? link.length() : 0;
                to = isSpace(piece) ? to : at + 1;
            }
            if (from < to) {
                Part text = new Part(PartType.PARAGRAPH, paragraph.start);
                text.inlines = pieces.subList(from, to);
                text.attributes = block == pieces.size() ? paragraph.attributes : Map.of();
                parts.add(text);
            }
            if (block < pieces.size()) {
                parts.add(finished(((Inline.Block) pieces.get(block)).html() + "\n", paragraph));
            }
            from = block + 1;
        }
    }

    private static boolean isSpace(Inline piece) {
        return piece instanceof Inline.Break
                || piece instanceof Inline.Text text && text.text().isBlank();
    }
}
