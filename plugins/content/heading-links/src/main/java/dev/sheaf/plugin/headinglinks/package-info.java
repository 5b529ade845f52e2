/** Permalinks beside headings. */
@NullMarked
package dev.sheaf.plugin.headinglinks;

import org.jspecify.annotations.NullMarked;
