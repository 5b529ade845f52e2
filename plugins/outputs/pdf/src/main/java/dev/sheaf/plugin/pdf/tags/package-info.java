/**
 * Tags a PDF for screen readers, as PDF/UA-1 asks. Begin with {@link dev.sheaf.plugin.pdf.tags.Tags}. The library's own tagging
 * fails on markup such as a list item that is no {@code li}, and knows neither notes nor formulas.
 */
@NullMarked
package dev.sheaf.plugin.pdf.tags;

import org.jspecify.annotations.NullMarked;
