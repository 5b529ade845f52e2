package dev.sheaf.theme.journal;

import dev.sheaf.api.content.Markup;
import dev.sheaf.api.content.Shortcode;
import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import jakarta.inject.Inject;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps {@code figure} working while srcset, whose shortcode of that name comes first, is off. */
final class PlainFigure implements Shortcode {
    private final Markup markup;

    @Inject
    PlainFigure(Markup markup) {
        this.markup = markup;
    }

    @Override
    public String name() {
        return "figure";
    }

    @Override
    public Html expand(ShortcodeCall call) {
        String src = call.string("src", 0, "");
        if (src.isEmpty()) {
            throw new SiteException("this figure names no picture", "add src=\"photo.jpg\"");
        }
        String url =
                call.page().resources().get(src).map(Resource::relPermalink).orElse(src);
        String picture = "<img src=\"" + Html.escape(url) + "\" alt=\""
                + Html.escape(call.string("alt", call.string("caption", ""))) + "\""
                + attributes(call, "width", "height", "loading") + ">";
        String title = call.string("title", "");
        String caption = ((title.isEmpty() ? "" : "<h4>" + Html.escape(title) + "</h4>") + inline(call, "caption") + " "
                        + linked(call.string("attrlink", ""), "", inline(call, "attr")))
                .strip();
        return new Html("<figure" + attributes(call, "class") + ">"
                + linked(call.string("link", ""), attributes(call, "target", "rel"), picture)
                + (caption.isEmpty() ? "" : "<figcaption>" + caption + "</figcaption>") + "</figure>");
    }

    private String inline(ShortcodeCall call, String name) {
        String text = call.string(name, "").replace("<", "&lt;");
        return text.isEmpty()
                ? ""
                : markup.renderInline(SourceText.at(call.location(), text), "markdown", call.page())
                        .text();
    }

    private static String linked(String url, String attributes, String inside) {
        boolean isHarmless = url.matches("(?i)(https?:|mailto:|[^:]*[/?#]).*|[^:]+");
        return isHarmless ? "<a href=\"" + Html.escape(url) + "\"" + attributes + ">" + inside + "</a>" : inside;
    }

    private static String attributes(ShortcodeCall call, String... names) {
        return Stream.of(names)
                .filter(call.named()::containsKey)
                .map(name -> " " + name + "=\"" + Html.escape(call.string(name, "")) + "\"")
                .collect(Collectors.joining());
    }
}
