/** The EPUB file: a ZIP archive with a package document that lists its files. */
@NullMarked
package dev.sheaf.plugin.epub.container;

import org.jspecify.annotations.NullMarked;
