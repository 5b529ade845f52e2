/** Draws diagrams from fenced code. Begin with {@link dev.sheaf.plugin.diagrams.DiagramHook}. */
@NullMarked
package dev.sheaf.plugin.diagrams;

import org.jspecify.annotations.NullMarked;
