package dev.sheaf.plugin.rss;

import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.OutputFilter;
import dev.sheaf.api.text.AbsoluteLinks;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the links whole in every RSS and Atom file, whether it is built in or comes from a layout. */
final class FeedFilter implements OutputFilter {
    private static final Pattern ITEM = Pattern.compile("<(item|entry)[\\s>].*?</\\1>", Pattern.DOTALL);
    private static final Pattern LINK =
            Pattern.compile("<link>\\s*([^<\\s]+)\\s*</link>|<link\\s[^>]*?href=\"([^\"]+)\"");

    @Override
    public String filter(String text, Site site, PageOutput target) {
        String type = target.format().mediaType().type();
        if (!target.format().name().equals("rss")
                && !type.equals("application/rss+xml")
                && !type.equals("application/atom+xml")) {
            return text;
        }
        AbsoluteLinks links = new AbsoluteLinks(site.urls().base(), site.urls().relative(""));
        return ITEM.matcher(links.in(text))
                .replaceAll(item -> Matcher.quoteReplacement(links.in(item.group(), pageOf(item.group()))));
    }

    private static String pageOf(String item) {
        Matcher link = LINK.matcher(item);
        return link.find() ? link.group(link.group(1) == null ? 2 : 1) : "";
    }
}
