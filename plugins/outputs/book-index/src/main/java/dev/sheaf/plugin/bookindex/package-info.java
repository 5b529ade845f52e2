/** The index of a book. {@code IndexShortcode} marks terms, and {@code BookIndex} lists them. */
@NullMarked
package dev.sheaf.plugin.bookindex;

import org.jspecify.annotations.NullMarked;
