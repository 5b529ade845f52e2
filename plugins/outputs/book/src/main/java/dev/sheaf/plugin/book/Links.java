package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.book.api.Chapter;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Makes links to pages of the same book jump inside it, and all others whole URLs. */
final class Links {
    private final Map<String, Page> pages;

    Links(Collection<Page> pages) {
        this.pages = byAddress(pages);
    }

    /** The pages by the {@link #key} of their URLs. */
    static Map<String, Page> byAddress(Collection<Page> pages) {
        Map<String, Page> found = new HashMap<>();
        for (Page page : pages) {
            if (!page.outputs().isEmpty()) {
                found.putIfAbsent(key(addressOf(page)), page);
            }
        }
        return found;
    }

    /** The URL of a page's web form, which its relative links start from. */
    private static String addressOf(Page page) {
        return page.outputs().stream()
                .filter(output -> output.format().is(Format.Trait.HTML))
                .findFirst()
                .or(() -> page.outputs().stream().findFirst())
                .map(output -> output.permalink().replaceFirst("/(index|book)\\.(pdf|epub)$", "/"))
                .orElse(page.site().urls().base());
    }

    /** A link of a page as a whole URL, or from the host's root if the site has no host. */
    static String resolve(Page page, String link) {
        String base = addressOf(page);
        if (UrlPaths.isAbsoluteUrl(link)) {
            return link.startsWith("//") ? (base.startsWith("http:") ? "http:" : "https:") + link : link;
        }
        String origin = base.replaceFirst("^((?:\\w+:)?//[^/]*)?.*", "$1");
        String path = UrlPaths.withoutQuery(link);
        if (path.isEmpty()) {
            return base + link;
        }
        String joined =
                UrlPaths.join(path.startsWith("/") ? "" : UrlPaths.parent(base.substring(origin.length())), path);
        return origin + "/" + joined + (path.endsWith("/") && !joined.isEmpty() ? "/" : "")
                + link.substring(path.length());
    }

    /** The same for all spellings of a page's URL. */
    static String key(String url) {
        return UrlPaths.decode(UrlPaths.withoutQuery(url)).replaceFirst("/(index\\.html)?$", "");
    }

    /** The whole URL of a page's link, if that leaves the book. */
    Optional<String> outside(Page page, String href) {
        return href.startsWith("#") || href.startsWith(Chapter.INNER_LINK)
                ? Optional.empty()
                : Optional.of(resolve(page, href)).filter(url -> !pages.containsKey(key(url)));
    }

    void rewrite(Element body, Page page, String chapter) {
        Set<String> taken = new HashSet<>();
        for (Element element : body.select("[id], a[name]")) {
            String name = element.hasAttr("id") ? element.id() : element.attr("name");
            element.removeAttr("id").removeAttr("name");
            if (taken.add(name)) {
                element.id(Chapter.anchor(chapter, name));
            }
        }
        for (Element link : body.select("a[href]")) {
            String href = link.attr("href").strip();
            if (href.startsWith(Chapter.INNER_LINK)) {
                continue;
            }
            String url = resolve(page, href);
            Page linked = pages.get(key(url));
            String target = href.startsWith("#") ? chapter : linked == null ? null : Chapter.idOf(linked);
            int hash = url.indexOf('#');
            if (target != null) {
                link.attr(
                        "href",
                        Chapter.INNER_LINK
                                + (hash < 0
                                        ? target
                                        : Chapter.anchor(target, UrlPaths.decode(url.substring(hash + 1)))));
            } else if (url.matches("(?is)(javascript|data|file|vbscript):.*")) {
                link.removeAttr("href");
            } else {
                link.attr("href", encode(url));
            }
            // With this attribute the library would embed the target.
            link.removeAttr("download");
        }
    }

    private static String encode(String url) {
        return url.codePoints()
                .mapToObj(c -> c > ' ' && c < 127 && "\"<>\\^`{|}".indexOf(c) < 0
                        ? Character.toString(c)
                        : UrlPaths.encode(Character.toString(c)))
                .collect(Collectors.joining());
    }
}
