/** Which pages a book has, how they are numbered, and their markup for reading off the web. */
@NullMarked
package dev.sheaf.plugin.book;

import org.jspecify.annotations.NullMarked;
