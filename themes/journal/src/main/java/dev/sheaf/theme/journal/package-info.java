/** What the journal theme's templates work out: navigation, covers and lists of posts. */
@NullMarked
package dev.sheaf.theme.journal;

import org.jspecify.annotations.NullMarked;
