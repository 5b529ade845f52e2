package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.content.ContentFilter;
import dev.sheaf.api.content.Expansion;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Urls;
import dev.sheaf.api.output.ResourceRule;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Publishes a file of {@code content} only if a page links it, so that one which only a comment or a private note names stays private.
 * Links in Markdown publish their files as they are resolved. This also finds those in raw HTML and in the output of shortcodes.
 */
final class Attachments implements ResourceRule, ContentFilter {
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)\\s(?:src|href|poster|data|data-src|(srcset))=(?:\"([^\"]*+)|'([^']*+)|([^\\s>]*+))");

    private final Settings settings;
    private final NameLookup names;

    @Inject
    Attachments(Settings settings, NameLookup names) {
        this.settings = settings;
        this.names = names;
    }

    @Override
    public boolean withholds(Page page, Resource file) {
        return !settings.publishesAll && file.file().isPresent();
    }

    @Override
    public Expansion expand(SourceText source, Page page) {
        return settings.publishesAll || !page.site().isAssembled()
                ? Expansion.unchanged(source)
                : new Expansion(source, html -> {
                    ADDRESS.matcher(html)
                            .results()
                            .flatMap(Attachments::addresses)
                            .distinct()
                            .forEach(address -> publish(address, page));
                    return html;
                });
    }

    private static Stream<String> addresses(MatchResult attribute) {
        String value = Stream.of(attribute.group(2), attribute.group(3), attribute.group(4))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        return attribute.group(1) == null ? Stream.of(value) : Stream.of(value.split("[\\s,]+"));
    }

    private void publish(String address, Page page) {
        Urls urls = page.site().urls();
        String written = address.replace("&amp;", "&").split("[?#]", 2)[0];
        String link = written.startsWith(urls.base())
                ? urls.relative("") + written.substring(urls.base().length())
                : written;
        if (UrlPaths.extension(link).isEmpty() || UrlPaths.isAbsoluteUrl(link)) {
            return;
        }
        String rooted = link.startsWith("/") ? link : UrlPaths.parent(page.relPermalink()) + "/" + link;
        String path = UrlPaths.composed(UrlPaths.clean(UrlPaths.decode(rooted)));
        String base = UrlPaths.decode(urls.relative(""));
        if (path.startsWith(base)) {
            names.publishedAt(path.substring(base.length()), page.site())
                    .ifPresent(file -> names.file(file).relPermalink());
        }
    }
}
