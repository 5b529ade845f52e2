package dev.sheaf.plugin.srcset;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.taxonomies.api.Terms;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the file that a link names. */
final class PictureFinder {
    private final Sources sources;
    private final ResourceFactory factory;
    private final BundledFiles bundled;

    @Inject
    PictureFinder(Sources sources, ResourceFactory factory, BundledFiles bundled) {
        this.bundled = bundled;
        this.sources = sources;
        this.factory = factory;
    }

    Optional<Resource> find(Page page, Link link) {
        if (!link.isLocal()) {
            return Optional.empty();
        }
        return Stream.of(UrlPaths.decode(link.path()), link.path())
                .distinct()
                .flatMap(path -> (path.startsWith("/") ? rooted(page.site(), path) : relative(page, path)).stream())
                .findFirst();
    }

    private Optional<Resource> rooted(Site site, String path) {
        return published(site, belowBase(site, path))
                .or(() -> published(site, path))
                .or(() -> file(Component.ASSETS, belowBase(site, path)))
                .or(() -> file(Component.ASSETS, path));
    }

    private Optional<Resource> relative(Page page, String path) {
        Site site = page.site();
        String folder = UrlPaths.parent(belowBase(site, UrlPaths.decode(page.relPermalink())));
        return page.resources()
                .get(path)
                .filter(found -> !(found instanceof Page))
                .or(() -> page.file()
                        .flatMap(text -> bundled.find(site, UrlPaths.join(UrlPaths.parent(text.path()), path))))
                .or(() -> published(site, UrlPaths.join(folder, path)))
                .or(() -> file(Component.ASSETS, path))
                .or(() -> file(Component.STATIC, path))
                .or(() -> path.contains("*") ? page.resources().byType("image").getMatch(path) : Optional.empty())
                .or(() -> relatives(page)
                        .flatMap(other -> other.resources().get(path).stream())
                        .filter(found -> !(found instanceof Page))
                        .findFirst());
    }

    /** The pages whose bundles a page may borrow from: its tags, its categories, and those above it. */
    private static Stream<Page> relatives(Page page) {
        Stream<Page> terms = page.find(Terms.class).stream()
                .flatMap(own -> Stream.concat(own.of("tags").stream(), own.of("categories").stream()));
        return Stream.concat(terms, Pages.above(page));
    }

    private static String belowBase(Site site, String path) {
        String base = UrlPaths.decode(site.urls().relative(""));
        return path.startsWith(base) ? path.substring(base.length()) : path;
    }

    private Optional<Resource> published(Site site, String path) {
        return bundled.find(site, path).or(() -> file(Component.STATIC, path));
    }

    private Optional<Resource> file(Component component, String path) {
        return sources.find(component, UrlPaths.join(path)).map(factory::of);
    }

    /** What to try for a link that names no file. */
    String hint(Page page, Link link) {
        String wanted = UrlPaths.decode(link.path());
        List<String> names = new ArrayList<>(
                page.resources().byType("image").stream().map(Resource::name).toList());
        String root = wanted.startsWith("/") ? "/" : "";
        Stream.of(Component.ASSETS, Component.STATIC)
                .flatMap(component -> sources.list(component).stream())
                .forEach(file -> names.add(root + file.path()));
        Optional<String> elsewhere = names.stream()
                .filter(name -> UrlPaths.name(name).equalsIgnoreCase(UrlPaths.name(wanted)))
                .findFirst();
        return elsewhere
                .map(name -> "did you mean \"" + name + "\"?")
                .or(() -> Optional.ofNullable(Hints.didYouMean(wanted, names)))
                .orElse("put the file in the page's bundle, in assets or in static");
    }
}
