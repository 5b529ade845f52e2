package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.api.trace.Query;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks names up in a site's {@link Vault}. As it is a query, a page depends on what its own links find, and not on the other notes. */
final class NameLookup implements Query<Site, List<Vault.Entry>> {
    private static final String NAME = "name";
    private static final String PATH = "path";
    private static final String URL = "url";

    private final Map<Site, Vault> vaults = new ConcurrentHashMap<>();
    private final Facts facts;
    private final Sources sources;
    private final ResourceFactory resources;

    @Inject
    NameLookup(Facts facts, Sources sources, ResourceFactory resources) {
        this.facts = facts;
        this.sources = sources;
        this.resources = resources;
    }

    /** What a wiki link in a page names: one, none, or the best two of several. Another language has it if it is not translated. */
    List<Vault.Entry> named(String name, Page from) {
        String argument = String.join("|", NAME, folderOf(from), name);
        return Stream.concat(
                        Stream.of(from.site()),
                        from.site().sites().stream().sorted(Comparator.comparing(site -> !site.language()
                                .isDefault())))
                .distinct()
                .map(site -> facts.ask(this, site, argument))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The file at a path that starts from a page's file. */
    Optional<Vault.Entry> beside(String path, Page from) {
        return facts.ask(this, from.site(), String.join("|", PATH, UrlPaths.join(folderOf(from), path))).stream()
                .findFirst();
    }

    Optional<Vault.Entry> publishedAt(String path, Site site) {
        return facts.ask(this, site, String.join("|", URL, path)).stream().findFirst();
    }

    /** The caller depends on the files of the bundle that has it. */
    Resource file(Vault.Entry attachment) {
        attachment.page().ifPresent(Page::resources);
        return attachment
                .page()
                .flatMap(owner -> vault(owner.site()).file(attachment))
                .or(() -> sources.find(Component.STATIC, attachment.path()).map(resources::of))
                .orElseThrow();
    }

    @Nullable
    String didYouMean(String name, Site site) {
        return vault(site).didYouMean(name);
    }

    private static String folderOf(Page page) {
        return page.file().map(file -> UrlPaths.parent(file.path())).orElse("");
    }

    @Override
    public String name() {
        return "target of the wiki link";
    }

    @Override
    public List<Vault.Entry> answer(Site site, String argument) {
        String[] parts = argument.split("\\|", 2);
        int bar = parts[1].lastIndexOf('|');
        return switch (parts[0]) {
            case NAME -> vault(site).find(parts[1].substring(bar + 1), parts[1].substring(0, bar));
            case PATH -> vault(site).atPath(parts[1]).stream().toList();
            default -> vault(site).atUrl(parts[1]).stream().toList();
        };
    }

    private Vault vault(Site site) {
        return vaults.computeIfAbsent(site, key -> new Vault(key, sources.list(Component.STATIC)));
    }
}
