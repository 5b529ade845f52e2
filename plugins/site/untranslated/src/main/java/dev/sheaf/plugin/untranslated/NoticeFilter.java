package dev.sheaf.plugin.untranslated;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.output.OutputFilter;
import dev.sheaf.api.output.RenderScope;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/** Gives an untranslated page its notice, the language of its text and its canonical link, whatever its theme prints. */
final class NoticeFilter implements OutputFilter {
    private final Rendering rendering;
    private final Templates templates;

    @Inject
    NoticeFilter(Rendering rendering, Templates templates) {
        this.rendering = rendering;
        this.templates = templates;
    }

    @Override
    public String filter(String text, Site site, PageOutput target) {
        if (site.language().isDefault() || !target.format().is(Format.Trait.HTML)) {
            return text;
        }
        Page page = rendering
                .current()
                .map(RenderScope::page)
                .filter(own -> own.find(Untranslated.class).isPresent()
                        && own.outputs().contains(target))
                .orElse(null);
        if (page == null) {
            return text;
        }
        Page original = Untranslated.sourceOf(page);
        Document document = Jsoup.parse(text, Parser.htmlParser().setTrackPosition(true));
        // The body is changed first, so that the places in the head stay right.
        StringBuilder out = new StringBuilder(text);
        if (document.selectFirst(".sheaf-untranslated") == null) {
            holder(document, page)
                    .ifPresent(holder -> mark(holder, page, original.site().language(), out));
        }
        if (Untranslated.isCopy(page)) {
            pointTo(original, page, document, out);
        }
        return out.toString();
    }

    /** The element around the text. Of several articles none is the page's own, nor is a list's only one, unless it has the title. */
    private static Optional<Element> holder(Document document, Page page) {
        return Stream.of(page.kind().isBranch() ? "article:has(h1)" : "article", "main", "body")
                .map(document::select)
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .filter(element -> !element.sourceRange().isImplicit())
                .findFirst();
    }

    private void mark(Element holder, Page page, Language language, StringBuilder out) {
        Range tag = holder.sourceRange();
        Element marked = holder.shallowClone()
                .attr("lang", language.tag().replace('_', '-'))
                .attr("dir", language.writingDirection());
        out.replace(
                tag.startPos(),
                tag.endPos(),
                "<" + marked.tagName() + marked.attributes().html() + ">"
                        + templates
                                .requirePartial("sheaf/untranslated")
                                .render(page)
                                .text()
                                .strip());
    }

    /** A canonical link that names another page is the author's, and stays. */
    private static void pointTo(Page original, Page page, Document document, StringBuilder out) {
        String link = "<link rel=\"canonical\" href=\"" + Html.escape(original.permalink()) + "\">";
        Element present = document.head().selectFirst("link[rel=canonical]");
        Range end = document.head().endSourceRange();
        if (present == null && end.isTracked() && !document.head().sourceRange().isImplicit()) {
            out.insert(end.startPos(), link);
        } else if (present != null
                && Stream.of(page.permalink(), page.relPermalink()).anyMatch(present.attr("href")::equals)) {
            out.replace(present.sourceRange().startPos(), present.sourceRange().endPos(), link);
        }
    }
}
