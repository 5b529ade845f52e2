/** Reads the CSS of browsers that the layout and drawing libraries do not: any selector, variables, colours and lengths. */
@NullMarked
package dev.sheaf.plugin.pdf.css;

import org.jspecify.annotations.NullMarked;
