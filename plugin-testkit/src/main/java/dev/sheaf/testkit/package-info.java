/** Builds small sites in memory, with real plugins, for tests. Begin with {@link TestSite}. */
@NullMarked
package dev.sheaf.testkit;

import org.jspecify.annotations.NullMarked;
