/** Commands that plugins add to the command line. Begin with {@link Command}. */
@NullMarked
package dev.sheaf.api.command;

import org.jspecify.annotations.NullMarked;
