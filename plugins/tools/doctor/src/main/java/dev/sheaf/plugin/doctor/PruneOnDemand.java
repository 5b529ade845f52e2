package dev.sheaf.plugin.doctor;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.output.Formats;
import dev.sheaf.api.output.RenderFilter;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.Body;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Carries out {@code sheaf doctor --gc}. */
record PruneOnDemand(CommandCall call, Problems problems) {
    private static final Pattern PICTURE_OR_VIDEO = Pattern.compile("image/(?!svg).*|video/.*");

    /** Renders into memory to learn what is used, so that nothing is published. */
    void inSite(Builds builds, Params flags) {
        Instant began = Instant.now();
        try (Builds.Preview site = builds.inMemory(flags)) {
            if (Doctor.errors(site).isEmpty()) {
                finishFiles(site);
            }
            if (!Doctor.errors(site).isEmpty()) {
                Doctor.errors(site).forEach(problems::report);
                call.print("Nothing is pruned, since a site with errors does not show all that it uses.");
                return;
            }
            Config settled = site.service(Config.class);
            Extensions plugins = site.service(Extensions.class);
            if (RenderFilter.of(plugins).isPartial()) {
                PruneAfterBuild.warnOfPart(problems);
                return;
            }
            long before = size(settled, plugins);
            Pruner pruner =
                    new Pruner(settled, plugins, site.service(Sources.class).modules(), problems);
            pruner.ownCaches(began);
            finish(settled, plugins, pruner, before);
        }
    }

    /** A build in memory makes some files only when they are read. Pictures and videos claim their entries when they are planned. */
    private static void finishFiles(Builds.Preview site) {
        Formats formats = site.service(Formats.class);
        List<Map.Entry<String, Body>> pending = site.files().entrySet().stream()
                .filter(file -> !file.getValue().isReady())
                .filter(file -> !PICTURE_OR_VIDEO
                        .matcher(formats.mediaTypeOf(file.getKey()).toString())
                        .matches())
                .toList();
        site.service(Workers.class).forEach(pending, file -> {
            try {
                file.getValue().open().close();
            } catch (IOException e) {
                throw SiteException.io(Location.of(file.getKey()), "make this file", e);
            }
        });
    }

    void outsideSites(Config config, Extensions plugins) {
        call.print("There is no site here, so only the shared caches are pruned.");
        finish(config, plugins, new Pruner(config, plugins, List.of(), problems), size(config, plugins));
    }

    private void finish(Config site, Extensions plugins, Pruner pruner, long before) {
        pruner.sharedCaches();
        pruner.idleSites();
        pruner.dropped().forEach((what, count) -> call.print(String.format(Locale.ROOT, "%,8d %s", count, what)));
        long after = size(site, plugins);
        call.print("Freed " + CacheTable.size(Math.max(0, before - after)) + "; the caches hold "
                + CacheTable.size(after) + ".");
    }

    private static long size(Config site, Extensions plugins) {
        List<DeclaredCache> declared = DeclaredCache.all(plugins);
        return CacheTable.total(CacheTable.ofSite(site, declared))
                + CacheTable.total(CacheTable.shared(site, declared));
    }
}
