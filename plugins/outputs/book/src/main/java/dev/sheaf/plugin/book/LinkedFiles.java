package dev.sheaf.plugin.book;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.image.Image;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Urls;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.book.api.BookFiles;
import dev.sheaf.plugin.book.api.PhotoOriginals;
import dev.sheaf.plugin.book.api.PhotoOriginals.Original;
import jakarta.inject.Inject;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the file behind a link among the site's own. Nothing else is ever read. */
final class LinkedFiles implements BookFiles {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern URL = Pattern.compile("url\\(\\s*+[\"']?+(?!data:)([^\"')]+)[\"']?\\s*\\)");

    private final Sources sources;
    private final ResourceFactory resources;
    private final Extensions extensions;

    @Inject
    LinkedFiles(Sources sources, ResourceFactory resources, Extensions extensions) {
        this.sources = sources;
        this.resources = resources;
        this.extensions = extensions;
    }

    private Optional<Resource> global(String path) {
        return sources.find(Component.ASSETS, path)
                .or(() -> sources.find(Component.STATIC, path))
                .map(resources::of);
    }

    @Override
    public Resource require(String path, Location at) {
        return global(path)
                .orElseThrow(
                        () -> new SiteException(
                                at,
                                "there is no \"" + path + "\" in assets or static",
                                "PDFs and EPUBs are made from the site's own files: put it there, and give its path below that folder"));
    }

    @Override
    public String styleSheet(String path, Location at, Function<Resource, String> address) {
        Resource sheet = require(path, at);
        String css = COMMENT.matcher(sheet.text()).replaceAll("") + "\n";
        return URL.matcher(css).replaceAll(url -> {
            String link = UrlPaths.withoutQuery(url.group(1).strip());
            boolean isRelative = !link.startsWith("/") && !UrlPaths.isAbsoluteUrl(link);
            Resource file = require(isRelative ? UrlPaths.join(UrlPaths.parent(path), link) : link, sheet.location());
            return Matcher.quoteReplacement("url(" + address.apply(file) + ")");
        });
    }

    @Override
    public Optional<Original> original(Resource shown, Page page) {
        return extensions.all(PhotoOriginals.class).stream()
                .flatMap(originals -> originals.behind(shown, page).stream())
                .findFirst()
                .or(() -> shown.find(Image.class).map(image -> new Original(image, UnaryOperator.identity())));
    }

    @Override
    public Optional<Resource> find(Page page, String link) {
        if (link.startsWith("data:")) {
            return embedded(link);
        }
        Urls urls = page.site().urls();
        String url = UrlPaths.withoutQuery(Links.resolve(page, link));
        String root = Links.resolve(page, "/");
        if (!url.startsWith(root)) {
            return Optional.empty();
        }
        String path = UrlPaths.join(
                UrlPaths.decode(url.substring((url.startsWith(urls.base()) ? urls.base() : root).length())));
        return resources
                .linked(urls.file(path))
                .or(() -> inBundle(page, path))
                .or(() -> page.resources().get(link))
                .or(() -> sources.find(Component.STATIC, path).map(resources::of))
                .or(() -> global(path))
                .or(() -> link.contains("..") ? Optional.empty() : global(link))
                .or(() -> page.site().everyPage().stream()
                        .flatMap(other -> inBundle(other, path).stream())
                        .findFirst());
    }

    private static Optional<Resource> inBundle(Page page, String path) {
        return page.resources().stream()
                .filter(file -> file.path().equals(path))
                .findFirst();
    }

    private Optional<Resource> embedded(String link) {
        Matcher match = Pattern.compile("data:image/([a-z]+)([^,]*),(.*)", Pattern.DOTALL)
                .matcher(link);
        if (!match.matches()) {
            return Optional.empty();
        }
        String data = UrlPaths.decode(match.group(3));
        try {
            byte[] bytes =
                    match.group(2).endsWith("base64") ? Base64.getMimeDecoder().decode(data) : data.getBytes(UTF_8);
            return Optional.of(resources
                    .at("pdf/" + Digests.of(bytes).substring(0, 16) + "." + match.group(1))
                    .withheld()
                    .build(Body.of(bytes)));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
