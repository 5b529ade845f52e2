package dev.sheaf.core.plugin;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Service;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.template.TemplateEngine;
import dev.sheaf.api.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pf4j.ExtensionPoint;

/**
 * Makes one build's extensions when their point is first asked for. PF4J's own finder is passed over because it loads every
 * extension class at once and only logs those that fail.
 */
public final class PluginHost implements Extensions {
    private final List<PluginJar> plugins;
    private final PluginCatalog catalog;
    private final List<? extends ExtensionPoint> extras;
    private final PluginSet set;
    private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();
    private final Map<Class<?>, List<?>> made = new ConcurrentHashMap<>();
    final Instances instances = new Instances();

    /** {@code extras} are ready-made extensions, which come before the plugins' own. */
    public PluginHost(
            PluginCatalog catalog, PluginChoice choice, List<? extends ExtensionPoint> extras, Config config) {
        this.plugins = choice.ordered();
        this.set = catalog.set(plugins, config);
        this.extras = extras;
        this.catalog = catalog;
        set.serve(this);
        services.put(Extensions.class, this);
    }

    /** Lets extensions inject one of the core's services, and returns it. */
    public <T, S extends T> S provide(Class<T> type, S service) {
        services.put(type, service);
        return service;
    }

    /** A service of the core or of a plugin. */
    public <T> T service(Class<T> type) {
        if (Service.class.isAssignableFrom(type)) {
            return type.cast(offered(type)
                    .orElseThrow(() -> new IllegalStateException("no enabled plugin provides " + type.getName())));
        }
        return type.cast(Objects.requireNonNull(
                services.get(type), () -> type.getSimpleName() + " is not there while the config is read"));
    }

    /** A service that some plugin provides. */
    Optional<? extends Service> offered(Class<?> type) {
        return first(type.asSubclass(Service.class));
    }

    /** In their declared order. */
    public List<PluginJar> plugins() {
        return plugins;
    }

    @Override
    public Map<String, List<String>> listed(String key) {
        return catalog.all().stream().collect(Collectors.toMap(PluginJar::id, plugin -> plugin.list(key)));
    }

    public ClassLoader classLoader(PluginJar plugin) {
        return set.classLoader(plugin);
    }

    /** Loads the classes of imported plugins now, so that a broken one stops the build even if it would not be used. */
    public void checkImported() {
        plugins.stream()
                .filter(plugin -> !plugin.isBundled())
                .forEach(plugin -> guarded(plugin, () -> set.injector(plugin)));
    }

    @Override
    public boolean isEnabled(String pluginId) {
        return plugins.stream().anyMatch(plugin -> plugin.id().equals(pluginId));
    }

    @Override
    @SuppressWarnings("unchecked") // make() casts each item.
    public <T extends ExtensionPoint> List<T> all(Class<T> point) {
        List<?> known = made.get(point);
        if (known != null) {
            return (List<T>) known;
        }
        synchronized (set) {
            PluginHost newest = set.serve(this);
            try {
                // What a constructor reads belongs to no page in particular.
                return Trace.unrecorded(() -> make(point));
            } finally {
                set.serve(newest);
            }
        }
    }

    private <T extends ExtensionPoint> List<T> make(Class<T> point) {
        List<T> found = new ArrayList<>(
                extras.stream().filter(point::isInstance).map(point::cast).toList());
        for (PluginJar plugin : plugins) {
            for (String name : plugin.extensions().getOrDefault(point.getName(), Set.of())) {
                found.add(guarded(
                        plugin,
                        () -> point.cast(set.injector(plugin)
                                .getInstance(classLoader(plugin).loadClass(name)))));
            }
        }
        List<T> all = List.copyOf(found);
        made.put(point, all);
        return all;
    }

    /** The plugins that have code and do not promise to record their reads, and ready-made extensions, which cannot. */
    public List<String> silentPlugins() {
        return Stream.concat(
                        plugins.stream()
                                .filter(plugin -> !plugin.extensions().isEmpty()
                                        && !plugin.list("sheaf.recordsReads").contains("true"))
                                .map(PluginJar::id),
                        extras.stream()
                                .filter(extra -> !(extra instanceof TemplateEngine))
                                .map(extra -> extra.getClass().getName()))
                .toList();
    }

    /** Closes those of this build's objects that can be. */
    public void close(Consumer<Runnable> attempt) {
        synchronized (set) {
            instances.close(attempt);
        }
    }

    private static <T> T guarded(PluginJar plugin, Callable<T> loading) {
        try {
            return loading.call();
        } catch (Exception | LinkageError e) {
            Throwable cause = e;
            while (cause.getCause() != null && !(cause instanceof SiteException)) {
                cause = cause.getCause();
            }
            throw cause instanceof SiteException fault
                    ? fault
                    : new SiteException(
                            "the plugin \"" + plugin.id() + "\" failed to load: " + PluginSet.describe(cause),
                            "use a release of it made for this Sheaf, or add it to plugins.disable");
        }
    }
}
