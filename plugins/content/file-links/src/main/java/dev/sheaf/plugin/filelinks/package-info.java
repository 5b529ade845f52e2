/** Mends links that name files. Begin with {@link dev.sheaf.plugin.filelinks.LinkFilter}. */
@NullMarked
package dev.sheaf.plugin.filelinks;

import org.jspecify.annotations.NullMarked;
