package dev.sheaf.core.config;

import dev.sheaf.api.cache.CacheFolders;
import dev.sheaf.api.cache.Caches;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Dates;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;

/** The merged settings, and the folders and clock that follow from them. */
record BuildConfig(
        Params settings,
        String environment,
        Instant now,
        Path siteFolder,
        String version,
        Map<String, String> variables,
        Caches caches)
        implements Config {

    static Instant clock(Params settings) {
        Object clock = settings.get("clock");
        return clock == null
                ? Instant.now()
                : Dates.parse(clock, ZoneOffset.UTC)
                        .orElseThrow(() -> new SiteException(
                                settings.locate("clock"),
                                "clock is not a time: " + Values.describe(clock),
                                "write it as 2030-01-31T12:00:00Z"))
                        .toInstant();
    }

    @Override
    public Path outputFolder() {
        return folder("publishDir", "public");
    }

    @Override
    public Path generatedFolder() {
        return folder("resourceDir", "resources").resolve("_gen");
    }

    @Override
    public Path cacheFolder() {
        String site = siteFolder.getFileName() + "-"
                + Integer.toHexString(siteFolder.toString().hashCode());
        return CacheFolders.shared(siteFolder, settings, variables).resolve(site);
    }

    private Path folder(String key, String usual) {
        return FileNames.ofSetting(siteFolder, settings, key, usual);
    }
}
