package dev.sheaf.core.plugin;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pf4j.AbstractPluginManager;
import org.pf4j.DefaultExtensionFactory;
import org.pf4j.DefaultPluginFactory;
import org.pf4j.DefaultVersionManager;
import org.pf4j.DependencyResolver;
import org.pf4j.ExtensionFactory;
import org.pf4j.ExtensionFinder;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDependency;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginFactory;
import org.pf4j.PluginLoader;
import org.pf4j.PluginRepository;
import org.pf4j.PluginStatusProvider;
import org.pf4j.ServiceProviderExtensionFinder;
import org.pf4j.VersionManager;

/**
 * Gives the chosen plugins their class loaders and checks their versions. Bundled plugins share Sheaf's loader, where a
 * class-data archive can hold their classes; each imported one has its own. PF4J logs a faulty plugin and carries on, so
 * every check is made here first, as an error.
 */
final class Pf4jManager extends AbstractPluginManager {
    private final PluginCatalog catalog;
    private final Config config;
    private final Map<Path, PluginJar> byLocation = new LinkedHashMap<>();

    Pf4jManager(PluginCatalog catalog, List<PluginJar> chosen, Config config) {
        this.config = config;
        this.catalog = catalog;
        setSystemVersion(catalog.version());
        chosen.forEach(plugin -> byLocation.put(plugin.location(), plugin));
        for (PluginJar plugin : chosen) {
            check(plugin, "Sheaf", catalog.version(), plugin.descriptor().getRequires());
            for (PluginDependency dependency : plugin.descriptor().getDependencies()) {
                catalog.find(dependency.getPluginId())
                        .filter(chosen::contains)
                        .ifPresent(other -> check(
                                plugin,
                                "\"" + other.id() + "\"",
                                other.descriptor().getVersion(),
                                dependency.getPluginVersionSupport()));
            }
        }
        if (new DependencyResolver(versionManager)
                .resolve(chosen.stream().map(PluginJar::descriptor).toList())
                .hasCyclicDependency()) {
            throw new SiteException(
                    "plugins need each other in a circle, among "
                            + chosen.stream()
                                    .filter(plugin -> !plugin.isBundled())
                                    .map(PluginJar::id)
                                    .toList(),
                    "mend plugin.dependencies in one of their descriptors");
        }
        byLocation.keySet().forEach(this::loadPluginFromPath);
    }

    private void check(PluginJar plugin, String needed, String version, String constraint) {
        String problem = "the plugin \"" + plugin.id() + "\" needs " + needed + " " + constraint;
        boolean fits;
        try {
            fits = constraint.equals("*") || versionManager.checkVersionConstraint(version, constraint);
        } catch (RuntimeException e) {
            throw new SiteException(
                    problem + ", which cannot be compared with " + version,
                    "write versions as 1.2.0 and ranges as >=1.2.0 & <2.0.0");
        }
        if (!fits) {
            throw new SiteException(problem + ", but there is " + version, "use a release of it that fits");
        }
    }

    private PluginJar at(Path location) {
        return Objects.requireNonNull(byLocation.get(location));
    }

    @Override
    protected PluginDescriptorFinder createPluginDescriptorFinder() {
        return new PluginDescriptorFinder() {
            @Override
            public boolean isApplicable(Path location) {
                return true;
            }

            @Override
            public PluginDescriptor find(Path location) {
                return at(location).descriptor();
            }
        };
    }

    @Override
    protected PluginLoader createPluginLoader() {
        return new PluginLoader() {
            @Override
            public boolean isApplicable(Path location) {
                return true;
            }

            @Override
            public ClassLoader loadPlugin(Path location, PluginDescriptor descriptor) {
                return at(location).isBundled() ? catalog.classLoader() : ownLoader(location, descriptor);
            }
        };
    }

    private ClassLoader ownLoader(Path location, PluginDescriptor descriptor) {
        PluginClassLoader loader = new PluginClassLoader(this, descriptor, catalog.classLoader()) {
            /** A plugin that bundles a copy of the API, or of a part of the JDK, must still share Sheaf's. */
            @Override
            public Class<?> loadClass(String name) throws ClassNotFoundException {
                boolean shared = Stream.of("dev.sheaf.", "jakarta.inject.", "gg.jte.", "org.slf4j.")
                        .anyMatch(name::startsWith);
                try {
                    return (shared ? getParent() : getPlatformClassLoader()).loadClass(name);
                } catch (ClassNotFoundException e) {
                    return super.loadClass(name);
                }
            }
        };
        catalog.closeLater(loader);
        try {
            for (Path entry : at(location).classPath(config.cacheFolder().resolve("plugin-libraries"))) {
                loader.addURL(entry.toUri().toURL());
            }
        } catch (IOException e) {
            throw SiteException.io(Location.NOWHERE, "load the plugin \"" + descriptor.getPluginId() + "\"", e);
        }
        return loader;
    }

    @Override
    protected PluginStatusProvider createPluginStatusProvider() {
        return new PluginStatusProvider() {
            @Override
            public boolean isPluginDisabled(String id) {
                return false;
            }

            @Override
            public void disablePlugin(String id) {
                throw new UnsupportedOperationException("the config chooses plugins");
            }

            @Override
            public void enablePlugin(String id) {
                throw new UnsupportedOperationException("the config chooses plugins");
            }
        };
    }

    @Override
    protected PluginRepository createPluginRepository() {
        return new org.pf4j.CompoundPluginRepository();
    }

    @Override
    protected PluginFactory createPluginFactory() {
        return new DefaultPluginFactory();
    }

    @Override
    protected ExtensionFactory createExtensionFactory() {
        return new DefaultExtensionFactory();
    }

    @Override
    protected ExtensionFinder createExtensionFinder() {
        return new ServiceProviderExtensionFinder(this);
    }

    @Override
    protected VersionManager createVersionManager() {
        return new DefaultVersionManager();
    }
}
