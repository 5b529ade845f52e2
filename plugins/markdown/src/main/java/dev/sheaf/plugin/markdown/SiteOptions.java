package dev.sheaf.plugin.markdown;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.plugin.markdown.api.Shorthands;
import dev.sheaf.plugin.markdown.api.Verbatim;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads each site's options once. */
final class SiteOptions {
    private final Map<Site, Options> known = new ConcurrentHashMap<>();
    private final Extensions extensions;

    @Inject
    SiteOptions(Extensions extensions) {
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
                    shorthands,
                    extensions.all(Verbatim.class).stream().anyMatch(v -> v.appliesTo(site)));
            known.put(site, options);
        }
        return options;
    }
}
