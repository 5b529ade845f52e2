/** How large, how deep and how slow a site's input may be. Begin with {@link dev.sheaf.api.limit.Limits}. */
@NullMarked
package dev.sheaf.api.limit;

import org.jspecify.annotations.NullMarked;
