/** Turns BibTeX and BibLaTeX files into the items of CSL. Begin with {@link dev.sheaf.plugin.citations.bibtex.BibFile}. */
@NullMarked
package dev.sheaf.plugin.citations.bibtex;

import org.jspecify.annotations.NullMarked;
