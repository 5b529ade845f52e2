/** The files of a site and its modules as one tree. Begin with {@link Sources}. */
@NullMarked
package dev.sheaf.api.source;

import org.jspecify.annotations.NullMarked;
