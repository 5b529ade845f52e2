package dev.sheaf.plugin.markdown;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.limit.Limits;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.plugin.markdown.api.BlockSyntax;
import dev.sheaf.plugin.markdown.api.CitationSyntax;
import dev.sheaf.plugin.markdown.api.Shorthands;
import dev.sheaf.plugin.markdown.api.Verbatim;
import dev.sheaf.plugin.markdown.api.WikiSyntax;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads each site's options once. */
final class SiteOptions {
    private final Map<Site, Options> known = new ConcurrentHashMap<>();
    private final Extensions extensions;
    private final Limits limits;

    @Inject
    SiteOptions(Extensions extensions, Config config) {
        this.limits = config.limits();
        this.extensions = extensions;
    }

    Options of(Site site) {
        Options options = known.get(site);
        if (options == null) {
            List<Shorthands> shorthands = extensions.all(Shorthands.class).stream()
                    .filter(s -> s.appliesTo(site))
                    .toList();
            options = new Options(
                    site.settings(),
                    site.language().locale(),
                    limits,
                    shorthands,
                    extensions.all(BlockSyntax.class),
                    extensions.first(WikiSyntax.class),
                    extensions.first(CitationSyntax.class),
                    extensions.all(Verbatim.class).stream().anyMatch(v -> v.appliesTo(site)));
            known.put(site, options);
        }
        return options;
    }
}
