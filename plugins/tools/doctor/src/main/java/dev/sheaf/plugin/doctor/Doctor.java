package dev.sheaf.plugin.doctor;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.SiteFolders;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.Severity;
import dev.sheaf.plugin.doctor.DeclaredCache.Place;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code sheaf doctor}. It starts with the bundled plugins alone, so it works while a site's imports are broken. */
final class Doctor implements Command {
    private final Config config;
    private final Extensions extensions;
    private final Builds builds;
    private final Problems problems;

    @Inject
    Doctor(Config config, Extensions extensions, Builds builds, Problems problems) {
        this.config = config;
        this.extensions = extensions;
        this.builds = builds;
        this.problems = problems;
    }

    @Override
    public String name() {
        return "doctor";
    }

    @Override
    public String description() {
        return "says what is installed, what is missing and what is cached; with --gc, prunes the caches";
    }

    @Override
    public boolean takesBuildFlags() {
        return true;
    }

    @Override
    public void run(CommandCall call) {
        // Under this command's name, the site's own choice of plugins would be passed over again.
        Params flags = call.buildFlags().with("command", "build");
        boolean isSite = config.settings().has("config") || SiteFolders.isSite(config.siteFolder());
        if (!flags.bool("gc", false)) {
            examine(new Report(call, Machine.of(config.siteFolder().getFileSystem())), flags, isSite);
        } else if (isSite) {
            new PruneOnDemand(call, problems).inSite(builds, flags);
        } else {
            new PruneOnDemand(call, problems).outsideSites(config, extensions);
        }
    }

    private void examine(Report report, Params flags, boolean isSite) {
        report.call()
                .print("Sheaf " + config.version() + " on " + report.machine().name() + ", "
                        + System.getProperty("os.arch"));
        if (!isSite) {
            report.needs(needs(List.of(extensions)));
            report.caches(
                    "Shared caches", CacheTable.shared(config, DeclaredCache.all(extensions)), Place.SHARED.of(config));
            return;
        }
        report.call().print("Site: " + config.siteFolder());
        try (Builds.Preview site = builds.configured(flags.with("offline", true))) {
            Config settled = site.isConfigured() ? site.service(Config.class) : config;
            Extensions plugins = site.isConfigured() ? site.service(Extensions.class) : extensions;
            errors(site)
                    .forEach(fault -> problems.warn(
                            fault.at(),
                            "the site's own plugins were not asked, since " + fault.message(),
                            "doctor fetches no module; `sheaf build` does, and says more"));
            report.needs(needs(List.of(extensions, plugins)));
            List<DeclaredCache> declared = DeclaredCache.all(plugins);
            report.caches("Caches of this site", CacheTable.ofSite(settled, declared), Place.SITE.of(settled));
            report.caches("Shared caches", CacheTable.shared(settled, declared), Place.SHARED.of(settled));
        }
    }

    private static List<Need> needs(List<Extensions> hosts) {
        Set<String> asked = new HashSet<>();
        List<Need> needs = new ArrayList<>();
        hosts.stream()
                .flatMap(host -> host.all(Needs.class).stream())
                .filter(plugin -> asked.add(plugin.getClass().getName()))
                .forEach(plugin -> needs.addAll(plugin.check()));
        needs.sort(Comparator.comparing(Need::name, String.CASE_INSENSITIVE_ORDER));
        return needs;
    }

    static List<Problem> errors(Builds.Preview site) {
        return site.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
    }
}
