/** The bundled image filters. */
@NullMarked
package dev.sheaf.plugin.images.filter;

import org.jspecify.annotations.NullMarked;
