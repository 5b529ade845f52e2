/** Renders pages into files and publishes them. Begin with {@link OutputFormat}. */
@NullMarked
package dev.sheaf.api.output;

import org.jspecify.annotations.NullMarked;
