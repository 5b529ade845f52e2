package dev.sheaf.core.config;

import dev.sheaf.api.config.ConfigReader;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.limit.Limit;
import dev.sheaf.api.limit.Limits;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.source.Imports;
import dev.sheaf.api.source.ModuleResolver;
import dev.sheaf.core.plugin.PluginCatalog;
import dev.sheaf.core.plugin.PluginHost;
import dev.sheaf.core.plugin.PluginJar;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows {@code theme} and {@code [[module.imports]]}, depth first. A module imported twice counts where it comes first. */
final class ImportWalk {
    /** A module before it has a class loader. */
    record Import(
            String name,
            Path root,
            String shownAs,
            Params settings,
            @Nullable PluginJar plugin) {
        /** For a project's {@code src/main/sheaf}, the plugins that its descriptor needs and enables, as {@code plugins.enable}. */
        Params projectWishes() {
            Path file = root.resolveSibling("resources/META-INF/sheaf/plugin.properties");
            if (!root.endsWith("src/main/sheaf") || !Files.isRegularFile(file)) {
                return Params.EMPTY;
            }
            Properties descriptor = new Properties();
            try {
                descriptor.load(new StringReader(Files.readString(file)));
            } catch (IOException e) {
                throw SiteException.io(Location.of(file.toString()), "read this descriptor", e);
            }
            String ids = descriptor.getProperty("plugin.dependencies", "") + ","
                    + descriptor.getProperty("sheaf.enables", "");
            // An optional dependency keeps its question mark, and so names no plugin.
            return Params.EMPTY.with(
                    "plugins.enable", List.of(ids.replaceAll("@[^,]*|\\s", "").split(",")));
        }
    }

    private final PluginCatalog catalog;
    private final PluginHost host;
    private final ConfigReader reader;
    private final Path siteFolder;
    private final Params siteSettings;
    private final String environment;
    /** By location, or by name for a bundled theme. */
    private final Map<Object, Import> found = new LinkedHashMap<>();

    private final List<Imports.Link> links = new ArrayList<>();

    ImportWalk(
            PluginCatalog catalog,
            PluginHost host,
            ConfigReader reader,
            Path siteFolder,
            Params siteSettings,
            String environment) {
        this.catalog = catalog;
        this.host = host;
        this.reader = reader;
        this.siteFolder = siteFolder;
        this.siteSettings = siteSettings;
        this.environment = environment;
    }

    /** Strongest first. */
    List<Import> imports() {
        follow(siteSettings, List.of(), List.of());
        host.all(ModuleResolver.class).forEach(ModuleResolver::finish);
        return List.copyOf(found.values());
    }

    List<Imports.Link> links() {
        imports();
        return List.copyOf(links);
    }

    private void follow(Params settings, List<Imports.Link> importers, List<Object> open) {
        List<Params> entries = new ArrayList<>(settings.tables("module.imports"));
        for (String theme : settings.strings("theme")) {
            if (!theme.isEmpty()) {
                entries.add(Params.of(Map.of("path", theme)).locatedBy(key -> settings.locate("theme")));
            }
        }
        for (Params entry : entries) {
            String name = entry.string("path", "");
            if (name.isEmpty()) {
                throw new SiteException(
                        entry.locate("path"), "this import has no path", "add path = \"name-of-the-module\"");
            }
            if (entry.bool("disable", false)) {
                continue;
            }
            Optional<Path> location = host.all(ModuleResolver.class).stream()
                    .flatMap(resolver -> resolver.resolve(entry, siteFolder, siteSettings, importers).stream())
                    .findFirst();
            Object key = location.isPresent() ? location.get() : name;
            // Hugo themes often name themselves in their own config.
            if (open.contains(key) && open.indexOf(key) < open.size() - 1) {
                throw new SiteException(
                        entry.locate("path"),
                        "the imports form a cycle: site -> "
                                + String.join(
                                        " -> ",
                                        plus(
                                                importers.stream()
                                                        .map(Imports.Link::name)
                                                        .toList(),
                                                name)),
                        "remove one of these imports, or set ignoreImports = true on one");
            }
            Limit nesting = Limits.of(siteSettings).nesting();
            if (open.size() >= nesting.most()) {
                throw nesting.tooDeep(entry.locate("path"), "imports are", "import the modules from the site");
            }
            boolean isNew = !found.containsKey(key);
            Import module = found.computeIfAbsent(key, unused -> load(name, entry, location));
            Imports.Link link = new Imports.Link(name, module.root(), importers);
            links.add(link);
            if (isNew && !entry.bool("ignoreImports", false)) {
                follow(module.settings(), plus(importers, link), plus(open, key));
            }
        }
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private Import load(String name, Params entry, Optional<Path> location) {
        PluginJar plugin;
        Path root;
        String shownAs;
        if (location.isPresent()) {
            Path top = catalog.open(location.get());
            plugin = catalog.add(location.get(), top).orElse(null);
            root = plugin == null ? top : plugin.files();
            boolean isFetched = name.indexOf(':') > 1 || entry.has("version");
            shownAs = (isFetched ? name : FileNames.relative(siteFolder, location.get())) + "/";
        } else {
            plugin = catalog.find(name).filter(PluginJar::isTheme).orElseThrow(() -> missing(name, entry));
            root = plugin.files();
            shownAs = name + ":";
        }
        Params settings = entry.bool("ignoreConfig", false)
                ? Params.EMPTY
                : reader.read(root, shownAs, List.of(), "config", environment);
        if (entry.has("mounts")) {
            settings = settings.with("module.mounts", entry.get("mounts"));
        }
        boolean hasNoFiles = entry.bool("noMounts", false);
        return new Import(
                name,
                hasNoFiles ? root.resolve(".no-mounts") : root,
                shownAs,
                hasNoFiles ? settings.with("module.mounts", null) : settings,
                plugin);
    }

    private SiteException missing(String name, Params entry) {
        List<String> bundled = catalog.all().stream()
                .filter(PluginJar::isTheme)
                .map(PluginJar::id)
                .toList();
        return new SiteException(
                entry.locate("path"),
                "there is no theme or module \"" + name + "\"",
                Objects.requireNonNullElse(
                        Hints.didYouMean(name, bundled),
                        "put it in " + siteSettings.string("themesDir", "themes") + "/" + name
                                + ", or choose a bundled theme: " + String.join(", ", bundled)));
    }
}
