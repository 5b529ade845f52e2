/** Tabs. Both ways to write them end in {@code TabMarkup}. */
@NullMarked
package dev.sheaf.plugin.tabs;

import org.jspecify.annotations.NullMarked;
