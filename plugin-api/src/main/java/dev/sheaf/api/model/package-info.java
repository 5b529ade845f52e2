/**
 * The assembled site as templates see it. Begin with {@link Page}. Everything here is safe to read on any thread.
 * Plugins add to the model through a {@link Facet}; they use these interfaces and do not implement them.
 */
@NullMarked
package dev.sheaf.api.model;

import org.jspecify.annotations.NullMarked;
