/** Records what each output read, so that a later build can leave it alone. Begin with {@link dev.sheaf.api.trace.Trace}. */
@NullMarked
package dev.sheaf.api.trace;

import org.jspecify.annotations.NullMarked;
