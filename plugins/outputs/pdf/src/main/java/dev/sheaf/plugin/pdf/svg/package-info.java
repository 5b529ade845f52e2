/** Rewrites an SVG picture made for browsers into the plain kind that JSVG draws. Begin with {@link dev.sheaf.plugin.pdf.svg.PlainSvg}. */
@NullMarked
package dev.sheaf.plugin.pdf.svg;

import org.jspecify.annotations.NullMarked;
