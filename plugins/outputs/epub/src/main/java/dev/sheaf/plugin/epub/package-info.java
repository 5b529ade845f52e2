/** A book as EPUB 3. Begin with {@link dev.sheaf.plugin.epub.EpubFormat}. */
@NullMarked
package dev.sheaf.plugin.epub;

import org.jspecify.annotations.NullMarked;
