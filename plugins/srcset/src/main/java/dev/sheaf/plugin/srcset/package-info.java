/** Shows pictures at several widths. {@link Finder} finds the file behind a link, and {@link PictureMarkup} writes the tags. */
@NullMarked
package dev.sheaf.plugin.srcset;

import org.jspecify.annotations.NullMarked;
