/** Formats citations in a CSL style, on citeproc-java. Begin with {@link dev.sheaf.plugin.citations.csl.Bibliography}. */
@NullMarked
package dev.sheaf.plugin.citations.csl;

import org.jspecify.annotations.NullMarked;
