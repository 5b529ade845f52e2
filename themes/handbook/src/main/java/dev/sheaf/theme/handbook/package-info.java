/** What the handbook theme's templates work out: the menu, the reading order and the labels. */
@NullMarked
package dev.sheaf.theme.handbook;

import org.jspecify.annotations.NullMarked;
