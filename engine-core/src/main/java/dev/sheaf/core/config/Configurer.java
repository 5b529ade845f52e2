package dev.sheaf.core.config;

import dev.sheaf.api.cache.Caches;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.ConfigReader;
import dev.sheaf.api.config.Links;
import dev.sheaf.api.config.SafeMode;
import dev.sheaf.api.config.Trust;
import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Imports;
import dev.sheaf.api.source.SiteModule;
import dev.sheaf.core.plugin.PluginCatalog;
import dev.sheaf.core.plugin.PluginChoice;
import dev.sheaf.core.plugin.PluginHost;
import dev.sheaf.core.plugin.PluginJar;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the config with the default plugins, and then starts the plugins that it chooses. */
public final class Configurer {
    /**
     * The outcome of the stage.
     *
     * @param modules the site, its themes and imports, and the plugins that bring files, strongest first
     */
    public record Setup(
            Config config, PluginChoice choice, PluginHost host, List<SiteModule> modules, PluginHost early) {
        /** Closes the extensions of the build, and those that read the config. */
        public void close(Consumer<Runnable> attempt) {
            host.close(attempt);
            early.close(attempt);
        }
    }

    private final BuildRequest request;
    private final PluginCatalog catalog;
    private final Problems problems;
    private final Path siteFolder;
    private final PluginHost early;
    private final ConfigReader reader;
    private Map<String, String> variables;

    public Configurer(BuildRequest request, PluginCatalog catalog, Problems problems) {
        this.request = request;
        this.catalog = catalog;
        this.problems = problems;
        siteFolder = request.siteFolder().toAbsolutePath().normalize();
        variables = request.variables();
        early = host(new PluginChoice(catalog, Params.EMPTY, Map.of()), config(Params.EMPTY, "production"));
        reader = early.first(ConfigReader.class).orElseGet(() -> new ConfigReader() {});
    }

    public Setup configure() {
        if (!Files.isDirectory(siteFolder)) {
            throw new SiteException("there is no folder " + siteFolder, "name the site's folder with -s");
        }

        Params flags = reader.fromAssignments(request.assignments())
                .over(request.flags())
                .locatedBy(key -> Location.NOWHERE);
        Params anyVariables = reader.fromVariables(request.variables(), Params.EMPTY);
        if (Stream.of(request.flags(), flags, anyVariables).anyMatch(SafeMode::isOn)) {
            flags = flags.with(SafeMode.KEY, true);
        }
        return configure(flags, new Trust(flags, problems));
    }

    private Setup configure(Params flags, Trust trust) {
        variables = trust.variables(request.variables());
        Params outside = flags.over(reader.fromVariables(variables, Params.EMPTY));
        trust.checkLinks(siteFolder);
        String environment = outside.string("environment", outside.string("env", "production"));
        Params files = trust.ofSite(reader.read(
                siteFolder, "", outside.strings("config"), outside.string("configDir", "config"), environment));
        Params own = flags.over(reader.fromVariables(variables, files)).over(files);

        if (catalog.all().stream().anyMatch(plugin -> plugin.list("sheaf.commandsWithoutImports")
                .contains(flags.string("command", "")))) {
            return withoutImports(config(own, environment), flags.string("command", ""));
        }
        List<ImportWalk.Import> imports =
                new ImportWalk(catalog, early, reader, siteFolder, own, environment).imports();
        Map<String, String> wanted = wantedPlugins(imports, trust);
        catalog.all().stream()
                .filter(plugin -> plugin.list("sheaf.commands").stream()
                        .anyMatch(word -> List.of(word, "help").contains(flags.string("command", ""))))
                .forEach(plugin -> wanted.put(plugin.id(), "needed for this command"));
        PluginChoice choice = new PluginChoice(catalog, own, wanted);
        imports.forEach(module -> choice.offer(trust.pluginsOf(module.projectWishes()), module.name()));
        check(flags.without(SafeMode.KEY).over(files), choice);

        List<ImportWalk.Import> all = new ArrayList<>(imports);
        for (PluginJar plugin : choice.ordered()) {
            if (plugin.hasFiles() && imports.stream().noneMatch(module -> module.plugin() == plugin)) {
                String shownAs = plugin.id() + ":";
                Params defaults = reader.read(plugin.files(), shownAs, List.of(), "config", environment);
                all.add(new ImportWalk.Import(plugin.id(), plugin.files(), shownAs, defaults, plugin));
            }
        }
        Params merged = own;
        for (ImportWalk.Import module : all) {
            merged = module.plugin() == null
                    ? reader.merge(merged, module.settings())
                    : merged.over(module.settings().without("module"));
        }
        Config config = config(reader.clean(trust.afterThemes(own, merged)), own.string("environment", environment));
        Links.checkGenerated(config.generatedFolder(), siteFolder);
        PluginHost host = host(choice, config);
        host.checkImported();
        return new Setup(config, choice, host, modules(config, all, host), early);
    }

    private void check(Params settings, PluginChoice choice) {
        Map<String, List<String>> off = new TreeMap<>();
        catalog.all().stream()
                .filter(plugin -> !choice.isOn(plugin.id()))
                .forEach(plugin -> off.put(plugin.id(), plugin.list("sheaf.settings")));
        reader.check(
                settings,
                choice.ordered().stream()
                        .flatMap(plugin -> plugin.list("sheaf.settings").stream())
                        .toList(),
                off);
    }

    /** The site's choice of plugins is passed over, since it may name imported ones. */
    private Setup withoutImports(Config config, String command) {
        Map<String, String> wanted = new LinkedHashMap<>();
        catalog.all().stream()
                .filter(plugin -> plugin.list("sheaf.commands").contains(command)
                        || plugin.list("sheaf.joins").contains(command))
                .forEach(plugin -> wanted.put(plugin.id(), "needed for this command"));
        PluginChoice choice = new PluginChoice(catalog, Params.EMPTY, wanted);
        PluginHost host = host(choice, config);
        return new Setup(config, choice, host, modules(config, List.of(), host), early);
    }

    private static Map<String, String> wantedPlugins(List<ImportWalk.Import> imports, Trust trust) {
        Map<String, String> wanted = new LinkedHashMap<>();
        for (ImportWalk.Import module : imports) {
            PluginJar plugin = module.plugin();
            if (plugin != null) {
                wanted.put(plugin.id(), plugin.isTheme() ? "the theme" : "imported");
            }
            trust.pluginsOf(module.settings())
                    .forEach(id -> wanted.putIfAbsent(id, "needed by \"" + module.name() + "\""));
        }
        return wanted;
    }

    private List<SiteModule> modules(Config config, List<ImportWalk.Import> imports, PluginHost host) {
        List<SiteModule> modules = new ArrayList<>();
        modules.add(new SiteModule("", SiteModule.Role.SITE, siteFolder, "", config.settings(), null));
        for (ImportWalk.Import module : imports) {
            PluginJar plugin = module.plugin();
            modules.add(new SiteModule(
                    plugin == null ? module.name() : plugin.id(),
                    plugin == null || plugin.isTheme() ? SiteModule.Role.THEME : SiteModule.Role.PLUGIN,
                    module.root(),
                    module.shownAs(),
                    module.settings(),
                    plugin == null ? null : host.classLoader(plugin)));
        }
        modules.sort(Comparator.comparing(SiteModule::role));
        return List.copyOf(modules);
    }

    private Config config(Params settings, String environment) {
        Instant now = BuildConfig.clock(settings);
        return new BuildConfig(settings, environment, now, siteFolder, catalog.version(), variables, new Caches());
    }

    private PluginHost host(PluginChoice choice, Config config) {
        PluginHost host = new PluginHost(catalog, choice, request.extensions(), config);
        host.provide(Config.class, config);
        host.provide(Problems.class, problems);
        Imports imports = own -> new ImportWalk(catalog, host, reader, siteFolder, own, config.environment()).links();
        host.provide(Imports.class, imports);
        host.provide(FileSystem.class, siteFolder.getFileSystem());
        host.provide(DataFormats.class, new DataFormatRegistry(host));
        return host;
    }
}
