/** The model's implementation. {@code assemble} fills it; afterwards it does not change. */
@NullMarked
package dev.sheaf.core.model;

import org.jspecify.annotations.NullMarked;
