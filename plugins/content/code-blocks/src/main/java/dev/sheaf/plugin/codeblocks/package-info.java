/** Titles, copy buttons and inclusion for fenced code. Begin with {@code FrameHook}. */
@NullMarked
package dev.sheaf.plugin.codeblocks;

import org.jspecify.annotations.NullMarked;
