/** Keeps results between builds. Begin with {@link dev.sheaf.api.cache.DiskCache}. */
@NullMarked
package dev.sheaf.api.cache;

import org.jspecify.annotations.NullMarked;
