/** The output formats and media types of a build, and which of them each thread is rendering. */
@NullMarked
package dev.sheaf.core.format;

import org.jspecify.annotations.NullMarked;
