package dev.sheaf.plugin.gotemplates.run;

import org.jspecify.annotations.Nullable;

/** A compiled term. */
@FunctionalInterface
interface Expression {
    @Nullable
    Object value(Frame frame, @Nullable Object dot);
}
