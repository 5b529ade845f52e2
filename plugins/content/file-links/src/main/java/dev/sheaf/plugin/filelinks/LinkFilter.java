package dev.sheaf.plugin.filelinks;

import dev.sheaf.api.content.ContentFilter;
import dev.sheaf.api.content.Expansion;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Facts;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/** Mends the links in rendered text. So it sees those of raw HTML and shortcodes too, and needs none of a theme's hooks. */
final class LinkFilter implements ContentFilter {
    private static final Set<String> ATTRIBUTES = Set.of("href", "src", "poster", "srcset");

    /** What may be such an attribute's value. It only spares most pages from being parsed. */
    private static final Pattern VALUE = Pattern.compile(
            "(?i)(?<=(?:href|src|poster|srcset) ?)=\\s*+[\"']?+((?<=\")[^\"]*+|(?<=')[^']*+|[^\\s>]++)");

    private static final Pattern SRCSET_URL = Pattern.compile("(^|,\\s*+)([^\\s,]++)");

    private final LinkQuery query;
    private final Facts facts;

    @Inject
    LinkFilter(LinkQuery query, Facts facts) {
        this.query = query;
        this.facts = facts;
    }

    @Override
    public Expansion expand(SourceText source, Page page) {
        return new Expansion(
                source, html -> page.site().isAssembled() && mayChange(html, page) ? mend(html, page) : html);
    }

    private boolean mayChange(String html, Page page) {
        Matcher found = VALUE.matcher(html).useTransparentBounds(true);
        for (int at = html.indexOf('='); at >= 0; at = html.indexOf('=', at + 1)) {
            if (found.region(at, html.length()).lookingAt()) {
                String value = Parser.unescapeEntities(found.group(1), true);
                boolean isList = html.regionMatches(true, at - "srcset".length(), "srcset", 0, "srcset".length());
                if (!mendValue(value, isList, page).equals(value)) {
                    return true;
                }
            }
        }
        return false;
    }

    private String mend(String html, Page page) {
        record Change(int end, String value) {}
        NavigableMap<Integer, Change> changes = new TreeMap<>();
        for (org.jsoup.nodes.Element element :
                Parser.htmlParser().setTrackPosition(true).parseInput(html, "").getAllElements()) {
            for (Attribute attribute : element.attributes()) {
                if (!ATTRIBUTES.contains(attribute.getKey())) {
                    continue;
                }
                String value =
                        mendValue(attribute.getValue(), attribute.getKey().equals("srcset"), page);
                Range range = attribute.sourceRange().valueRange();
                if (!value.equals(attribute.getValue()) && range.isTracked()) {
                    changes.put(range.startPos(), new Change(range.endPos(), Html.escape(value)));
                }
            }
        }
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Integer, Change> change : changes.entrySet()) {
            out.append(html, copied, change.getKey()).append(change.getValue().value());
            copied = change.getValue().end();
        }
        return out.append(html, copied, html.length()).toString();
    }

    private String mendValue(String value, boolean isList, Page page) {
        return isList && !value.startsWith("data:")
                ? SRCSET_URL
                        .matcher(value)
                        .replaceAll(url -> Matcher.quoteReplacement(
                                url.group(1) + mendLink(url.group(2), page).orElse(url.group(2))))
                : mendLink(value, page).orElse(value);
    }

    /** The better link, with the query and the fragment as they were written. */
    private Optional<String> mendLink(String link, Page page) {
        String path = UrlPaths.withoutQuery(link);
        String rest = link.substring(path.length());
        return query.mayMove(page, path)
                ? facts.ask(query, page, path).map(target -> target.url() + rest)
                : Optional.empty();
    }
}
