/** Books for output formats and for plugins that add to them. Begin with {@link dev.sheaf.plugin.book.api.Manuscripts}. */
@NullMarked
package dev.sheaf.plugin.book.api;

import org.jspecify.annotations.NullMarked;
