package dev.sheaf.core.plugin;

import dev.sheaf.api.plugin.Service;
import jakarta.inject.Provider;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes the objects of one of Sheaf's own plugins by calling their constructors, with the arguments that {@link
 * PluginBindings} would give. Guice is slow to start, and this spares it in a build without outside plugins.
 */
final class DirectWiring {
    private final PluginHost host;
    private final Map<Class<?>, Object> made = new HashMap<>();

    DirectWiring(PluginHost host) {
        this.host = host;
    }

    /** Any other plugin on the class path, such as one under test, gets Guice, as it will when a site imports it. */
    static boolean suits(PluginJar plugin) {
        for (Set<String> names : plugin.extensions().values()) {
            for (String name : names) {
                if (!name.startsWith("dev.sheaf.plugin.") && !name.startsWith("dev.sheaf.theme.")) {
                    return false;
                }
            }
        }
        return plugin.isBundled();
    }

    /** The plugin's one object of a class. */
    Object get(Class<?> type) {
        synchronized (host) {
            Object known = made.get(type);
            if (known == null) {
                known = make(type);
                made.put(type, known);
            }
            return known;
        }
    }

    private Object make(Class<?> type) {
        try {
            Optional<Constructor<?>> marked = PluginBindings.injectable(type);
            Constructor<?> constructor = marked.isPresent() ? marked.get() : type.getDeclaredConstructor();
            Type[] needs = constructor.getGenericParameterTypes();
            Object[] arguments = new Object[needs.length];
            for (int i = 0; i < needs.length; i++) {
                arguments[i] = supply(needs[i]);
            }
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + type.getName(), e);
        }
    }

    private Object supply(Type need) {
        if (need instanceof ParameterizedType generic) {
            Class<?> inner = (Class<?>) generic.getActualTypeArguments()[0];
            Provider<Object> later = () -> supply(inner);
            return generic.getRawType() == Optional.class ? host.offered(inner) : later;
        }
        Class<?> type = (Class<?>) need;
        if (type.isInterface() && Service.class.isAssignableFrom(type)) {
            return host.required(type);
        }
        return PluginBindings.injectable(type).isPresent() ? get(type) : host.service(type);
    }
}
