package dev.sheaf.api.config;

import dev.sheaf.api.cache.Caches;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.limit.Limits;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The site's settings after files, themes, environment variables and flags have been merged; a service. A language may
 * override settings, so prefer {@code site.settings()} where a site is at hand.
 *
 * <p>A plugin lists the keys that it honours under {@code sheaf.settings} in its descriptor. The user is warned of any
 * key that no enabled plugin lists.
 */
@API(status = API.Status.STABLE, since = "0.1")
public interface Config {
    Params settings();

    /** The bounds on the site's input. They are read anew at each call, so keep them. */
    default Limits limits() {
        return Limits.of(settings());
    }

    /** {@code production} unless chosen otherwise. */
    String environment();

    /** The moment that counts as the present for the whole build. */
    Instant now();

    /** The folder that holds the config. Make every other path from this one: in tests it lies in memory. */
    Path siteFolder();

    /** Where the site is published. */
    Path outputFolder();

    /** Where derived files are kept between builds: {@code resources/_gen}. It may not exist yet. */
    Path generatedFolder();

    /** Where this site's other state is kept. It may not exist yet, and may be deleted at any time between builds. */
    Path cacheFolder();

    /** What this build uses of the caches. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    default Caches caches() {
        return new Caches();
    }

    /** Sheaf's version. */
    String version();

    /** The environment variables of the build. */
    Map<String, String> variables();
}
