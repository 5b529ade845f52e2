/** Text and bytes: markup that is safe to print, text that knows its place in a file, globs and URL paths. */
@NullMarked
package dev.sheaf.api.text;

import org.jspecify.annotations.NullMarked;
