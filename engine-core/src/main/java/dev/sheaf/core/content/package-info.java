/** Runs a page's text through the content filters and its reader, and derives the summary and counts. */
@NullMarked
package dev.sheaf.core.content;

import org.jspecify.annotations.NullMarked;
