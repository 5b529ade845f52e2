package dev.sheaf.plugin.filelinks;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One site's pages and their files, by where they lie on the disk, where they are mounted, and where they are published. */
final class SiteFiles {
    /** The extensions under which a link names a page. */
    static final Set<String> PAGE_ENDINGS = Set.of("md", "markdown", "mdown", "html", "htm");

    private static final Set<String> INDEX_NAMES = Set.of("readme", "index", "_index");

    private final Map<String, Target> onDisk = new HashMap<>();
    private final Map<String, Target> byMountedPath = new HashMap<>();
    private final Map<String, Target> byPagePath = new HashMap<>();
    private final Set<String> urls = new HashSet<>();

    SiteFiles(Site site) {
        String base = UrlPaths.decode(site.urls().relative(""));
        for (Page page : site.everyPage()) {
            page.outputs().forEach(output -> urls.add(urlKey(UrlPaths.decode(output.relPermalink()))));
            if (!page.relPermalink().isEmpty()) {
                Target target = new Target.Address(page.relPermalink());
                byPagePath.put(page.path(), target);
                page.file().ifPresent(file -> add(file, target));
            }
            List<Resource> resources = page.resources();
            for (int i = 0; i < resources.size(); i++) {
                Resource resource = resources.get(i);
                if (!(resource instanceof Page)) {
                    Target target = new Target.BundledFile(page, i);
                    urls.add(urlKey(base + resource.path()));
                    resource.file().ifPresent(file -> add(file, target));
                }
            }
        }
    }

    private void add(SourceFile file, Target target) {
        onDisk.putIfAbsent(file.diskPath(), target);
        // A link in the wrong letter case works on its author's Mac or Windows. The exact spelling of another file
        // comes first.
        byMountedPath.putIfAbsent(file.path().toLowerCase(Locale.ROOT), target);
        byMountedPath.put(file.path(), target);
    }

    boolean publishes(String url) {
        return urls.contains(urlKey(url));
    }

    /** What a relative path names, seen from a file: on the disk, as an editor follows it, or else in the mounted tree. */
    Optional<Target> beside(SourceFile from, String path) {
        String file = UrlPaths.join(UrlPaths.parent(from.diskPath()), path);
        String asMarkdown =
                UrlPaths.extension(file).equals("html") ? UrlPaths.withoutExtension(file) + ".md" : file + "/README.md";
        return Optional.ofNullable(onDisk.getOrDefault(file, onDisk.get(asMarkdown)))
                .or(() -> mounted("./" + UrlPaths.parent(from.path()) + "/" + path));
    }

    /** What a path below {@code content} names: a file, a page under its {@code .html} name or without an ending, or a folder. */
    Optional<Target> mounted(String given) {
        if ((UrlPaths.clean(given) + "/").startsWith("../")) {
            return Optional.empty();
        }
        String path = UrlPaths.join(given);
        Target file = byMountedPath.getOrDefault(path, byMountedPath.get(path.toLowerCase(Locale.ROOT)));
        if (file != null) {
            return Optional.of(file);
        }
        String page = UrlPaths.logical(
                PAGE_ENDINGS.contains(UrlPaths.extension(path)) ? UrlPaths.withoutExtension(path) : path);
        boolean isIndex = INDEX_NAMES.contains(UrlPaths.name(page)) && !byPagePath.containsKey(page);
        return Optional.ofNullable(byPagePath.get(isIndex ? UrlPaths.logical(UrlPaths.parent(page)) : page));
    }

    private static String urlKey(String url) {
        String path = UrlPaths.join(url);
        return UrlPaths.name(path).equals("index.html") ? UrlPaths.parent(path) : path;
    }
}
