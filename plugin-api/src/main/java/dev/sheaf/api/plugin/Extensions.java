package dev.sheaf.api.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/** Finds the extensions of all enabled plugins; a service. A plugin may define extension points of its own. */
@API(status = API.Status.STABLE, since = "0.1")
public interface Extensions {
    /**
     * The extensions of one point, made on the first call. Plugins come in their declared order ({@code sheaf.before},
     * {@code sheaf.after}, then id), and one plugin's extensions in the order of its services file.
     *
     * <p>Do not call this in a constructor: the extensions asked for may need the one being made.
     */
    <T extends ExtensionPoint> List<T> all(Class<T> point);

    /** The first extension of a point, such as the provider of a {@link Service}. */
    default <T extends ExtensionPoint> Optional<T> first(Class<T> point) {
        List<T> all = all(point);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }

    /** Whether the plugin with this id is on. */
    boolean isEnabled(String pluginId);

    /** The id of a plugin that is off, and whose descriptor lists a name under a key such as {@code sheaf.shortcodes}. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    default Optional<String> offPluginWith(String key, String name) {
        return listed(key).entrySet().stream()
                .filter(plugin ->
                        !isEnabled(plugin.getKey()) && plugin.getValue().contains(name))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder());
    }

    /** What the descriptor of each plugin, on or off, lists under a key, by the plugin's id. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    default Map<String, List<String>> listed(String key) {
        return Map.of();
    }
}
