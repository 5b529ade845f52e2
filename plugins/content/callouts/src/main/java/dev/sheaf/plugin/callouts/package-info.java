/** Callouts. Begin with {@code CalloutHook}. */
@NullMarked
package dev.sheaf.plugin.callouts;

import org.jspecify.annotations.NullMarked;
