package dev.sheaf.core.content;

import dev.sheaf.api.content.Markup;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A page's summary.
 *
 * @param end where in the rendered body the rest begins
 */
record Summary(Html summary, int end, boolean isTruncated, String reopening) {
    private static final Set<String> WRITTEN_TAGS = Set.of("markdown", "md", "goldmark", "html", "htm");
    private static final String DIVIDER = "<!--more-->";
    private static final String MARK = "SHEAFSUMMARYDIVIDER";

    /** A rendered body, and where its divider stood; -1 if it had none. */
    record Divided(Html html, int divider) {}

    /** Puts a paragraph that any reader passes through in the divider's place. */
    static SourceText markDivider(SourceText source) {
        String text = source.text();
        int at = text.indexOf(DIVIDER);
        if (at < 0) {
            return source;
        }
        String mark = "\n\n" + MARK + "\n\n";
        int after = at + DIVIDER.length();
        while (after < text.length() && (text.charAt(after) == ' ' || text.charAt(after) == '\t')) {
            after++;
        }
        int shift = after - at - mark.length();
        return SourceText.mapped(
                text.substring(0, at) + mark + text.substring(after),
                offset -> source.locate(offset < at + mark.length() ? Math.min(offset, at) : offset + shift));
    }

    static Divided takeDivider(Html html) {
        String text = html.text();
        int from = text.indexOf(MARK);
        if (from < 0) {
            return new Divided(html, -1);
        }
        int to = from + MARK.length();
        if (text.startsWith("<p>", from - 3) && text.startsWith("</p>", to)) {
            from -= 3;
            to += text.startsWith("</p>\n", to) ? 5 : 4;
        }
        return new Divided(new Html(text.substring(0, from) + text.substring(to)), from);
    }

    static Summary of(Page page, Supplier<Divided> body, Markup markup) {
        String own = page.frontMatter().string("summary", "");
        if (!own.isEmpty() && !page.content().source().text().contains(DIVIDER)) {
            return new Summary(
                    markup.renderInline(
                            SourceText.at(page.frontMatter().locate("summary"), own),
                            page.content().markup(),
                            page),
                    0,
                    false,
                    "");
        }
        String html = body.get().html().text();
        int end = body.get().divider() >= 0 ? body.get().divider() : automaticEnd(html, page);
        // Where the writer's own tags are cut, they stay so, as in Hugo. Other readers wrap whole sections themselves.
        Wrappers.Seam seam = WRITTEN_TAGS.contains(page.content().markup())
                ? Wrappers.Seam.NONE
                : Wrappers.after(html.substring(0, end));
        String rest = html.substring(end);
        boolean hasRest = !rest.isBlank()
                && (seam.closing().isEmpty() || !rest.replaceAll("\\s", "").equals(seam.closing()));
        return new Summary(new Html(html.substring(0, end).strip() + seam.closing()), end, hasRest, seam.opening());
    }

    /** The end of the first paragraph by which {@code summaryLength} words have been seen. */
    private static int automaticEnd(String html, Page page) {
        int missing = page.site().settings().integer("summaryLength", 70);
        boolean isCjk = Words.isCjk(page);
        int end = 0;
        while (missing > 0) {
            int close = html.indexOf("</p>", end);
            if (close < 0) {
                return html.length();
            }
            missing -= Words.count(new Html(html.substring(end, close)).withoutTags(), isCjk);
            end = close + "</p>".length();
        }
        return end;
    }

    Html rest(Html whole) {
        return end == 0
                ? whole
                : new Html(reopening + whole.text().substring(end).strip());
    }
}
