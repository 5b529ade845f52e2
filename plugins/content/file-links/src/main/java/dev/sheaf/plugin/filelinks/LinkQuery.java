package dev.sheaf.plugin.filelinks;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Query;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where the path of a link on a page should lead; nothing if it stays as it is. The page depends on that alone. */
final class LinkQuery implements Query<Page, Optional<Target>> {
    private final Map<Site, SiteFiles> bySite = new ConcurrentHashMap<>();
    private final Sources sources;

    /** In a manual, a link means the file that it names, even where a browser would find something else under it. */
    private final boolean filesComeFirst;

    @Inject
    LinkQuery(Sources sources, Extensions extensions) {
        this.sources = sources;
        filesComeFirst = extensions.isEnabled("manual");
    }

    @Override
    public String name() {
        return "target of the link";
    }

    /** Rules out most links, such as those that templates have made, without a look at the site's files. */
    boolean mayMove(Page page, String path) {
        if (path.isEmpty() || UrlPaths.isAbsoluteUrl(path)) {
            return false;
        }
        return filesComeFirst
                || !path.startsWith(page.site().urls().relative(""))
                || SiteFiles.PAGE_ENDINGS.contains(UrlPaths.extension(path));
    }

    @Override
    public Optional<Target> answer(Page page, String written) {
        String path = UrlPaths.composed(UrlPaths.decode(written));
        Site site = page.site();
        if (path.startsWith("/")) {
            if (isPublished(site, path)) {
                return Optional.empty();
            }
            String belowBase = UrlPaths.decode(site.urls().relative("")) + path.substring(1);
            return inAnyLanguage(site, files -> files.mounted(path.substring(1)))
                    .or(() -> isPublished(site, belowBase)
                            ? Optional.of(new Target.Address(site.urls().relative("") + written.substring(1)))
                            : Optional.empty());
        }
        String asBrowsed = UrlPaths.parent(UrlPaths.decode(page.relPermalink())) + "/" + path;
        if (!filesComeFirst && isPublished(site, asBrowsed)) {
            return Optional.empty();
        }
        return page.file().flatMap(from -> inAnyLanguage(site, files -> files.beside(from, path)));
    }

    /** The site's own answer comes first. Another language has it if a page is not translated. */
    private Optional<Target> inAnyLanguage(Site site, Function<SiteFiles, Optional<Target>> search) {
        return Stream.concat(Stream.of(site), site.sites().stream())
                .flatMap(each -> search.apply(filesOf(each)).stream())
                .findFirst();
    }

    /** Whether a browser finds something at this path from the host's root. */
    private boolean isPublished(Site site, String path) {
        String whole = UrlPaths.clean("/" + path) + "/";
        String base = UrlPaths.decode(site.urls().relative(""));
        if (!whole.startsWith(base)) {
            return false;
        }
        String file = UrlPaths.join(whole.substring(base.length()));
        return site.allSites().stream().anyMatch(each -> filesOf(each).publishes(path))
                || sources.find(Component.STATIC, file).isPresent()
                || sources.find(Component.STATIC, UrlPaths.join(file, "index.html"))
                        .isPresent();
    }

    private SiteFiles filesOf(Site site) {
        return bySite.computeIfAbsent(site, SiteFiles::new);
    }
}
