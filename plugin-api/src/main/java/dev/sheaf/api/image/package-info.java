/** Pictures. Templates begin with {@link Image}. */
@NullMarked
package dev.sheaf.api.image;

import org.jspecify.annotations.NullMarked;
