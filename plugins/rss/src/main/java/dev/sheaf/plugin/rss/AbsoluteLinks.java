package dev.sheaf.plugin.rss;

import dev.sheaf.api.model.Urls;
import dev.sheaf.api.text.Html;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes links that begin at the root whole, since a feed is read away from its site. */
final class AbsoluteLinks {
    /** An attribute in HTML, which may be escaped for XML. */
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "(<|&lt;)[a-zA-Z]|(>|&gt;)|\\s(src|href|srcset|action|poster)=(\"|'|&#34;|&#39;|&quot;|&apos;)");

    private static final Pattern CANDIDATE = Pattern.compile("(?<=^|,|,\\s)/(?!/)[^\\s,]*");

    private final String base;
    private final String basePath;

    AbsoluteLinks(Urls urls) {
        base = urls.base();
        basePath = urls.relative("");
    }

    String in(String markup) {
        if (!markup.contains("href=")
                && !markup.contains("src")
                && !markup.contains("action=")
                && !markup.contains("poster=")) {
            return markup;
        }
        StringBuilder out = new StringBuilder(markup.length() + 64);
        int copied = 0;
        boolean inTag = false;
        Matcher found = ATTRIBUTE.matcher(markup);
        while (found.find()) {
            if (found.group(3) == null) {
                inTag = found.group(1) != null;
            } else if (inTag && found.start() >= copied) {
                int end = markup.indexOf(found.group(4), found.end());
                if (end >= 0) {
                    String value = markup.substring(found.end(), end);
                    out.append(markup, copied, found.end())
                            .append(found.group(3).equals("srcset") ? candidates(value) : absolute(value));
                    copied = end;
                }
            }
        }
        return out.append(markup, copied, markup.length()).toString();
    }

    private String candidates(String srcset) {
        return CANDIDATE.matcher(srcset).replaceAll(link -> Matcher.quoteReplacement(absolute(link.group())));
    }

    private String absolute(String link) {
        if (!link.startsWith("/") || link.startsWith("//")) {
            return link;
        }
        return Html.escape(base) + link.substring(link.startsWith(basePath) ? basePath.length() : 1);
    }
}
