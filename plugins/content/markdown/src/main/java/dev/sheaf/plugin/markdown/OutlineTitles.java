package dev.sheaf.plugin.markdown;

import dev.sheaf.api.text.Html;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Makes a heading's HTML fit to stand inside a link of the table of contents. */
final class OutlineTitles {
    private static final Cleaner CLEANER = new Cleaner(new Safelist()
            .addTags("""
                    abbr b bdi bdo br cite code data del dfn em i img ins kbd mark q rp rt ruby s samp small span
                    strong sub sup time u var wbr""".split("\\s"))
            .addAttributes(":all", "class", "id", "title", "lang", "dir", "cite", "datetime", "value")
            .addAttributes("img", "src", "alt", "width", "height")
            .addProtocols("img", "src", "http", "https")
            .preserveRelativeLinks(true));

    /** Holds a formula's place while the rest is cleaned. It is no character, so no text has it. */
    private static final String PLACE = "\ufdd0";

    private final Options options;
    private final InlineRenderer plain;
    private final InlineRenderer hooked;

    /** Only formulas that a plugin renders go through the hooks; Hugo's contents show their source. */
    OutlineTitles(Options options, HookCalls none, HookCalls hooks) {
        this.options = options;
        plain = new InlineRenderer(options, none, "");
        hooked = new InlineRenderer(options, hooks, "");
    }

    Html of(List<Inline> heading) {
        Deque<String> formulas = new ArrayDeque<>();
        List<Inline> pieces = new ArrayList<>(heading);
        boolean mayMisfit = false;
        for (int i = 0; i < pieces.size(); i++) {
            Inline piece = pieces.get(i);
            mayMisfit |= piece instanceof Inline.RawHtml
                    || piece instanceof Inline.Link
                    || piece instanceof Inline.NoteReference;
            if (piece instanceof Inline.Link link && link.image()) {
                i += link.length();
            } else if (piece instanceof Inline.Citation) {
                pieces.set(i, new Inline.Text(""));
            } else if (options.rendersFormulas && piece instanceof Inline.Passthrough) {
                formulas.add(hooked.html(List.of(piece)));
                pieces.set(i, new Inline.Text(PLACE));
            }
        }
        String title = plain.html(pieces);
        title = mayMisfit ? clean(title, options.voidTagEnd.contains("/")) : title;
        return new Html(
                formulas.isEmpty()
                        ? title
                        : Pattern.compile(PLACE)
                                .matcher(title)
                                .replaceAll(place ->
                                        formulas.isEmpty() ? "" : Matcher.quoteReplacement(formulas.remove())));
    }

    /** Drops comments, links, references to footnotes and the tags of anything but text and images. */
    private static String clean(String html, boolean isXhtml) {
        Document title = Jsoup.parseBodyFragment(html, "https://localhost/"); // Relative addresses need some base.
        title.select("sup:has(> a.footnote-ref)").remove();
        Document cleaned = CLEANER.clean(title);
        cleaned.outputSettings().prettyPrint(false);
        String text = cleaned.body().html().strip().replaceAll("\\s+", " ");
        return isXhtml ? text.replaceAll("(<(?:img|br|wbr)\\b(?:[^>\"]|\"[^\"]*\")*+)>", "$1/>") : text;
    }
}
