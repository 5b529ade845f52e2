package dev.sheaf.plugin.markdown;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.text.Html;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the pieces of a block's text as HTML. */
final class InlineRenderer {
    static final String OMITTED = "<!-- raw HTML omitted -->";

    private final Options options;
    private final HookCalls hooks;
    private final String notePrefix;
    private boolean inImage;

    InlineRenderer(Options options, HookCalls hooks, String notePrefix) {
        this.options = options;
        this.hooks = hooks;
        this.notePrefix = notePrefix;
    }

    String html(List<Inline> inlines) {
        StringBuilder out = new StringBuilder();
        render(inlines, out);
        return out.toString();
    }

    void render(List<Inline> inlines, StringBuilder out) {
        int next = 0;
        while (next < inlines.size()) {
            Inline inline = inlines.get(next++);
            if (inline instanceof Inline.Text text) {
                Escapes.html(text.text(), out);
            } else if (!(inline instanceof Inline.Link link)) {
                leaf(inline, out);
            } else if (link.isWiki()) {
                // Not resolved, as in a table of contents: a link leaves its text, and an embed nothing.
                next += link.image() ? link.length() : 0;
            } else if (!inImage) {
                List<Inline> content = inlines.subList(next, next + link.length());
                next += link.length();
                if (link.image()) {
                    image(link, content, Map.of(), !options.wrapImages && content.size() == inlines.size() - 1, out);
                } else {
                    link(link, content, out);
                }
            }
        }
    }

    private void leaf(Inline inline, StringBuilder out) {
        if (inline instanceof Inline.Run run) {
            for (String tag : run.closes) {
                out.append("</").append(tag).append('>');
            }
            out.append(run.leftOver());
            for (int i = run.opens.size() - 1; i >= 0; i--) {
                out.append('<').append(run.opens.get(i)).append('>');
            }
        } else if (inline instanceof Inline.Symbol symbol) {
            out.append(symbol.html());
        } else if (inline instanceof Inline.Citation citation) {
            out.append(citation.html());
        } else if (inline instanceof Inline.Block block) {
            out.append(block.html());
        } else if (inline instanceof Inline.Break end) {
            out.append(end.hard() || options.hardWraps ? "<br" + options.voidTagEnd + "\n" : "\n");
        } else if (inline instanceof Inline.Code code) {
            Escapes.html(code.text(), out.append("<code>"));
            out.append("</code>");
        } else if (inline instanceof Inline.RawHtml raw) {
            out.append(options.unsafe ? raw.html() : HtmlSyntax.isComment(raw.html()) ? "" : OMITTED);
        } else if (inline instanceof Inline.NoteReference note) {
            out.append("<sup id=\"")
                    .append(referenceId(note.number(), note.use()))
                    .append("\"><a href=\"#")
                    .append(noteId(note.number()))
                    .append("\" class=\"footnote-ref\" role=\"doc-noteref\">")
                    .append(note.number())
                    .append("</a></sup>");
        } else if (inline instanceof Inline.Checkbox box) {
            out.append(box.checked() ? "<input checked=\"\"" : "<input")
                    .append(" disabled=\"\" type=\"checkbox\"")
                    .append(options.voidTagEnd)
                    .append(' ');
        } else if (inline instanceof Inline.Passthrough kept) {
            passthrough(kept, Map.of(), out);
        }
    }

    String noteId(int number) {
        return notePrefix + "fn:" + number;
    }

    String referenceId(int number, int use) {
        return notePrefix + (use == 0 ? "fnref" : "fnref" + use) + ":" + number;
    }

    void passthrough(Inline.Passthrough kept, Map<String, Object> attributes, StringBuilder out) {
        boolean isBlock = kept.fence().isBlock();
        if (!hooks.want(Element.Passthrough.class)
                || !hooks.render(
                        new Element.Passthrough(
                                hooks.next(Element.Passthrough.class, kept.offset(), attributes),
                                kept.inner(),
                                isBlock),
                        out)) {
            String whole = kept.fence().open() + kept.inner() + kept.fence().close();
            out.append(options.unsafe ? whole : whole.replace("<", "&lt;"));
        }
    }

    private void link(Inline.Link link, List<Inline> content, StringBuilder out) {
        String inner = html(content);
        if (hooks.want(Element.Link.class)) {
            Element.Context context = hooks.next(Element.Link.class, link.offset(), Map.of());
            if (hooks.render(
                    new Element.Link(
                            context, link.destination(), link.title(), new Html(inner), Inline.plainText(content)),
                    out)) {
                return;
            }
        }
        address(link, out.append("<a href=\""));
        title(link, out);
        out.append('>').append(inner).append("</a>");
    }

    void image(
            Inline.Link image, List<Inline> content, Map<String, Object> ofBlock, boolean isBlock, StringBuilder out) {
        Map<String, Object> attributes = new LinkedHashMap<>(image.attributes());
        attributes.putAll(ofBlock);
        String plain = Inline.plainText(content);
        if (hooks.want(Element.Picture.class)) {
            inImage = true;
            Html inner = new Html(html(content));
            inImage = false;
            Element.Context context = hooks.next(Element.Picture.class, image.offset(), attributes);
            if (hooks.render(
                    new Element.Picture(context, image.destination(), image.title(), inner, plain, isBlock), out)) {
                return;
            }
        }
        address(image, out.append("<img src=\""));
        Escapes.html(plain, out.append(" alt=\""));
        title(image, out.append('"'));
        Attributes.write(attributes, out);
        out.append(options.voidTagEnd);
    }

    private void address(Inline.Link link, StringBuilder out) {
        if (options.unsafe || !Escapes.isDangerous(link.destination())) {
            Escapes.url(link.destination(), out);
        }
        out.append('"');
    }

    private static void title(Inline.Link link, StringBuilder out) {
        if (!link.title().isEmpty()) {
            Escapes.html(link.title(), out.append(" title=\""));
            out.append('"');
        }
    }
}
