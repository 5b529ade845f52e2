package dev.sheaf.plugin.srcset;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Facts;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Every bundle's files, by where they are published and by where they lie in {@code content}. As a query it gives a file's page. */
final class BundledFiles implements dev.sheaf.api.trace.Query<Site, Optional<Page>> {
    private record Owned(Page page, Resource file) {}

    private final Map<Site, Map<String, Owned>> bySite = new ConcurrentHashMap<>();
    private final Facts facts;

    @Inject
    BundledFiles(Facts facts) {
        this.facts = facts;
    }

    /** The caller depends on which bundle has the file, and on that bundle's files, but on no other. */
    Optional<Resource> find(Site site, String path) {
        facts.ask(this, site, key(path)).ifPresent(Page::resources);
        return at(site, key(path)).map(Owned::file);
    }

    @Override
    public String name() {
        return "bundle with the file";
    }

    @Override
    public Optional<Page> answer(Site site, String key) {
        return at(site, key).map(Owned::page);
    }

    private Optional<Owned> at(Site site, String key) {
        return Optional.ofNullable(
                bySite.computeIfAbsent(site, BundledFiles::index).get(key));
    }

    private static Map<String, Owned> index(Site site) {
        List<Owned> files = site.everyPage().stream()
                .flatMap(page -> page.resources().stream()
                        .filter(file -> !(file instanceof Page))
                        .map(file -> new Owned(page, file)))
                .toList();
        Map<String, Owned> index = new HashMap<>();
        files.forEach(owned -> index.putIfAbsent(key(owned.file().path()), owned));
        files.forEach(owned -> owned.file().file().ifPresent(source -> index.putIfAbsent(key(source.path()), owned)));
        return index;
    }

    private static String key(String path) {
        return UrlPaths.composed(UrlPaths.join(path)).toLowerCase(Locale.ROOT);
    }
}
