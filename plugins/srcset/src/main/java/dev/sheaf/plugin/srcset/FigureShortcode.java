package dev.sheaf.plugin.srcset;

import dev.sheaf.api.content.Markup;
import dev.sheaf.api.content.Shortcode;
import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.srcset.api.PictureOptions;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Hugo's {@code figure}, around a responsive picture. */
final class FigureShortcode implements Shortcode {
    private static final List<String> ARGUMENTS = List.of(
            "src",
            "alt",
            "width",
            "height",
            "loading",
            "class",
            "link",
            "target",
            "rel",
            "title",
            "caption",
            "attr",
            "attrlink");
    private static final Pattern CODE_OR_TAG = Pattern.compile("(`+).+?\\1|\\\\.|<");
    private static final Pattern REFERENCE = Pattern.compile("&(#?\\w+);");
    private static final Map<String, String> CHARACTERS = Map.ofEntries(
            Map.entry("amp", "&"),
            Map.entry("lt", "<"),
            Map.entry("gt", ">"),
            Map.entry("quot", "\""),
            Map.entry("#34", "\""),
            Map.entry("#39", "'"),
            Map.entry("lsquo", "‘"),
            Map.entry("rsquo", "’"),
            Map.entry("ldquo", "“"),
            Map.entry("rdquo", "”"),
            Map.entry("laquo", "«"),
            Map.entry("raquo", "»"),
            Map.entry("ndash", "–"),
            Map.entry("mdash", "—"),
            Map.entry("hellip", "…"));

    private final Pictures pictures;
    private final Markup markup;
    private final Problems problems;

    @Inject
    FigureShortcode(Pictures pictures, Markup markup, Problems problems) {
        this.pictures = pictures;
        this.markup = markup;
        this.problems = problems;
    }

    @Override
    public String name() {
        return "figure";
    }

    @Override
    public Html expand(ShortcodeCall call) {
        for (String name : call.named().keySet()) {
            if (!ARGUMENTS.contains(name)) {
                problems.warn(
                        call.location(),
                        "the shortcode figure has no argument \"" + name + "\"",
                        Hints.choices(name, ARGUMENTS));
            }
        }
        String src = call.string("src", 0, "");
        if (src.isEmpty()) {
            problems.warn(call.location(), "this figure names no picture", "add src=\"photo.jpg\"");
        }
        Html caption = inline(call, "caption");
        PictureOptions options = PictureOptions.of(call.string("alt", textOf(caption)));
        for (String name : List.of("width", "height", "loading")) {
            options = options.attribute(name, call.string(name, ""));
        }
        String picture = src.isEmpty()
                ? ""
                : pictures.picture(call.page(), src, options, call::location).text();
        return new Html("<figure" + optional(call, "class") + ">"
                + linked(call.string("link", ""), optional(call, "target") + optional(call, "rel"), picture)
                + figcaption(call, caption) + "</figure>");
    }

    private String figcaption(ShortcodeCall call, Html caption) {
        String title = call.string("title", "");
        Html credit = inline(call, "attr");
        String line = (caption + " " + (credit.isEmpty() ? "" : linked(call.string("attrlink", ""), "", credit.text())))
                .strip();
        String inside = (title.isEmpty() ? "" : "<h4>" + Html.escape(title) + "</h4>")
                + (line.isEmpty() ? "" : "<p>" + line + "</p>");
        return inside.isEmpty() ? "" : "<figcaption>" + inside + "</figcaption>";
    }

    /** An argument as Markdown in which what looks like a tag stays text. */
    private Html inline(ShortcodeCall call, String name) {
        String text = CODE_OR_TAG
                .matcher(call.string(name, ""))
                .replaceAll(found -> found.group().equals("<") ? "&lt;" : "$0");
        return text.isEmpty()
                ? Html.EMPTY
                : markup.renderInline(SourceText.at(call.location(), text), "markdown", call.page());
    }

    private static String textOf(Html html) {
        return REFERENCE
                .matcher(html.withoutTags())
                .replaceAll(found -> CHARACTERS.getOrDefault(found.group(1), "$0"))
                .strip();
    }

    private static String linked(String url, String attributes, String inside) {
        return url.isEmpty()
                ? inside
                : "<a" + PictureMarkup.attribute("href", Link.harmless(url)) + attributes + ">" + inside + "</a>";
    }

    private static String optional(ShortcodeCall call, String name) {
        String value = call.string(name, "");
        return value.isEmpty() ? "" : PictureMarkup.attribute(name, value);
    }
}
