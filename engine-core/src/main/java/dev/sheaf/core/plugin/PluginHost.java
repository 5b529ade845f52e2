package dev.sheaf.core.plugin;

import com.google.inject.Binder;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Message;
import dev.sheaf.api.command.Builds;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.content.Hooks;
import dev.sheaf.api.content.Markup;
import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.output.Formats;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Imports;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.template.Templates;
import java.lang.reflect.Constructor;
import java.nio.file.FileSystem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pf4j.ExtensionPoint;

/**
 * Makes extensions when their point is first asked for, with one Guice child injector for each plugin. PF4J's own finder
 * is passed over because it loads every extension class at once and only logs those that fail.
 */
public final class PluginHost implements Extensions {
    private static final List<Class<?>> CORE_SERVICES = List.of(
            Config.class,
            Problems.class,
            Progress.class,
            Workers.class,
            Extensions.class,
            DataFormats.class,
            Imports.class,
            Sources.class,
            Templates.class,
            Hooks.class,
            Markup.class,
            Formats.class,
            Rendering.class,
            Output.class,
            ResourceFactory.class,
            Builds.class,
            FileSystem.class);

    private final List<PluginJar> plugins;
    private final PluginCatalog catalog;
    private final List<? extends ExtensionPoint> extras;
    private final Pf4jManager manager;
    private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();
    private final Map<Class<?>, List<?>> made = new ConcurrentHashMap<>();
    private final Map<PluginJar, Injector> injectors = new ConcurrentHashMap<>();
    private final Map<Class<?>, Object> plain = new HashMap<>();
    private @Nullable Injector shared;

    /** {@code extras} are ready-made extensions, which come before the plugins' own. */
    public PluginHost(
            PluginCatalog catalog, PluginChoice choice, List<? extends ExtensionPoint> extras, Config config) {
        this.plugins = choice.ordered();
        this.extras = extras;
        this.catalog = catalog;
        this.manager = new Pf4jManager(catalog, plugins, config);
        services.put(Extensions.class, this);
    }

    /** Lets extensions inject one of the core's services, and returns it. */
    public <T, S extends T> S provide(Class<T> type, S service) {
        services.put(type, service);
        return service;
    }

    /** One of the core's services. */
    public <T> T service(Class<T> type) {
        return type.cast(Objects.requireNonNull(
                services.get(type), () -> type.getSimpleName() + " is not there while the config is read"));
    }

    /** In their declared order. */
    public List<PluginJar> plugins() {
        return plugins;
    }

    /** The id of a plugin that is off, and whose descriptor lists a name under a key. */
    public Optional<String> offPluginWith(String key, String name) {
        return catalog.all().stream()
                .filter(plugin -> !isEnabled(plugin.id()) && plugin.list(key).contains(name))
                .map(PluginJar::id)
                .findFirst();
    }

    public ClassLoader classLoader(PluginJar plugin) {
        return manager.getPluginClassLoader(plugin.id());
    }

    /** Loads the classes of imported plugins now, so that a broken one stops the build even if it would not be used. */
    public synchronized void checkImported() {
        plugins.stream()
                .filter(plugin -> !plugin.isBundled())
                .forEach(plugin -> guarded(plugin, () -> injector(plugin)));
    }

    @Override
    public boolean isEnabled(String pluginId) {
        return plugins.stream().anyMatch(plugin -> plugin.id().equals(pluginId));
    }

    @Override
    @SuppressWarnings("unchecked") // make() casts each item.
    public <T extends ExtensionPoint> List<T> all(Class<T> point) {
        List<?> known = made.get(point);
        return known != null ? (List<T>) known : make(point);
    }

    private synchronized <T extends ExtensionPoint> List<T> make(Class<T> point) {
        List<T> found = new ArrayList<>(
                extras.stream().filter(point::isInstance).map(point::cast).toList());
        for (PluginJar plugin : plugins) {
            for (String name : plugin.extensions().getOrDefault(point.getName(), Set.of())) {
                found.add(guarded(
                        plugin,
                        () -> point.cast(instance(plugin, classLoader(plugin).loadClass(name)))));
            }
        }
        List<T> all = List.copyOf(found);
        made.put(point, all);
        return all;
    }

    /** An injector is costly to make, so a bundled extension that asks for nothing does without. */
    private Object instance(PluginJar plugin, Class<?> type) throws ReflectiveOperationException {
        if (!isPlain(plugin, type)) {
            return injector(plugin).getInstance(type);
        }
        if (!plain.containsKey(type)) {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            plain.put(type, constructor.newInstance());
        }
        return Objects.requireNonNull(plain.get(type));
    }

    private static boolean isPlain(PluginJar plugin, Class<?> type) {
        return plugin.isBundled()
                && type.getDeclaredConstructors()[0].getParameterCount() == 0
                && PluginBindings.injectable(type).isEmpty();
    }

    /**
     * Makes the injectors that these points will need, which a spare core can do ahead of time. No extension is made, so
     * no plugin's code runs.
     */
    public void prepare(List<Class<? extends ExtensionPoint>> points) {
        for (Class<?> point : points) {
            for (PluginJar plugin : plugins) {
                for (String name : plugin.extensions().getOrDefault(point.getName(), Set.of())) {
                    try {
                        if (!isPlain(plugin, classLoader(plugin).loadClass(name))) {
                            injector(plugin);
                        }
                    } catch (ClassNotFoundException | LinkageError | CreationException reportedWhenUsed) {
                        return;
                    }
                }
            }
        }
    }

    private Injector injector(PluginJar plugin) throws ClassNotFoundException {
        Injector known = injectors.get(plugin);
        if (known != null) {
            return known;
        }
        List<Class<?>> classes = new ArrayList<>();
        for (Map.Entry<String, Set<String>> point : plugin.extensions().entrySet()) {
            for (String name : point.getValue()) {
                Class<?> type = classLoader(plugin).loadClass(name);
                if (ExtensionPoint.class.isAssignableFrom(type) && !isPlain(plugin, type)) {
                    classes.add(type);
                }
            }
        }
        synchronized (injectors) {
            if (shared == null) {
                shared = root(binder -> CORE_SERVICES.forEach(type -> bind(binder, type)));
            }
            Injector parent = shared;
            return injectors.computeIfAbsent(
                    plugin, key -> parent.createChildInjector(new PluginBindings(classes, this)));
        }
    }

    private static Injector root(com.google.inject.Module bindings) {
        // Generating classes is slower than reflection for objects made once, and warns on new JDKs.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        return Guice.createInjector(binder -> {
            binder.requireExplicitBindings();
            binder.disableCircularProxies();
            bindings.configure(binder);
        });
    }

    /** Loads Guice, which a spare core can do while the command line is read. */
    public static void warmUp() {
        root(binder -> {}).createChildInjector(binder -> binder.bind(Object.class));
    }

    private <T> void bind(Binder binder, Class<T> type) {
        jakarta.inject.Provider<T> provider = () -> service(type);
        binder.bind(type).toProvider(provider);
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
                            "the plugin \"" + plugin.id() + "\" failed to load: " + describe(cause),
                            "use a release of it made for this Sheaf, or add it to plugins.disable");
        }
    }

    private static String describe(Throwable cause) {
        Collection<Message> messages = cause instanceof CreationException e
                ? e.getErrorMessages()
                : cause instanceof ProvisionException e
                        ? e.getErrorMessages()
                        : cause instanceof ConfigurationException e ? e.getErrorMessages() : List.of();
        return messages.stream().map(Message::getMessage).findFirst().orElse(cause.toString());
    }
}
