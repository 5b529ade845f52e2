package dev.sheaf.plugin.untranslated;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.output.OutputFilter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Takes untranslated pages out of the RSS and Atom feeds that a theme's layouts write. The built-in feeds never list them. */
final class FeedFilter implements OutputFilter {
    private static final Set<String> TYPES = Set.of("application/rss+xml", "application/atom+xml");

    private record Copies(Set<String> urls) {
        static Copies among(List<Page> pages) {
            return new Copies(pages.stream()
                    .filter(Untranslated::isCopy)
                    .map(Page::permalink)
                    .collect(Collectors.toSet()));
        }
    }

    @Override
    public String filter(String text, Site site, PageOutput target) {
        if (site.language().isDefault()
                || !TYPES.contains(target.format().mediaType().type())) {
            return text;
        }
        Set<String> copies = site.everyPage()
                .derive(Copies.class, Copies.class, Copies::among)
                .urls();
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Element item :
                Jsoup.parse(text, Parser.xmlParser().setTrackPosition(true)).select("channel > item, feed > entry")) {
            if (item.select("> link").stream()
                    .anyMatch(link -> copies.contains(link.hasAttr("href") ? link.attr("href") : link.text()))) {
                out.append(text, copied, item.sourceRange().startPos());
                copied = item.endSourceRange().endPos();
            }
        }
        return out.append(text, copied, text.length()).toString();
    }
}
