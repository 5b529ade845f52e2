/** The classify, read and assemble stages: from the mounted content files to the model. Begin with {@link Assembler}. */
@NullMarked
package dev.sheaf.core.assemble;

import org.jspecify.annotations.NullMarked;
