/** Turns the HTML that browsers forgive into the XHTML, MathML and SVG that EPUB demands. */
@NullMarked
package dev.sheaf.plugin.epub.xhtml;

import org.jspecify.annotations.NullMarked;
