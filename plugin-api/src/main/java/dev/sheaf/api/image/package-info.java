/** Pictures. Templates begin with {@link Image}; plugins extend {@link ImageFilter} or {@link ImageBackend}. */
@NullMarked
package dev.sheaf.api.image;

import org.jspecify.annotations.NullMarked;
