/** Finds plugins ({@link PluginCatalog}), chooses among them ({@link PluginChoice}) and runs them ({@link PluginHost}). */
@NullMarked
package dev.sheaf.core.plugin;

import org.jspecify.annotations.NullMarked;
