/** The mount stage: one tree of the files that the source providers give. */
@NullMarked
package dev.sheaf.core.source;

import org.jspecify.annotations.NullMarked;
