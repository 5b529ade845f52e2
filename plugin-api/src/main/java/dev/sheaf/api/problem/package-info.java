/** Faults and warnings as values. Throw a {@link SiteException} to stop, or tell {@link Problems} and go on. */
@NullMarked
package dev.sheaf.api.problem;

import org.jspecify.annotations.NullMarked;
