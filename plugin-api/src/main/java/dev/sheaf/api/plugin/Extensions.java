package dev.sheaf.api.plugin;

import java.util.List;
import org.pf4j.ExtensionPoint;

/** Finds the extensions of all enabled plugins; a service. A plugin may define extension points of its own. */
public interface Extensions {
    /**
     * The extensions of one point, made on the first call. Plugins come in their declared order ({@code sheaf.before},
     * {@code sheaf.after}, then id), and one plugin's extensions in the order of its services file.
     *
     * <p>Do not call this in a constructor: the extensions asked for may need the one being made.
     */
    <T extends ExtensionPoint> List<T> all(Class<T> point);

    /** Whether the plugin with this id is on. */
    boolean isEnabled(String pluginId);
}
