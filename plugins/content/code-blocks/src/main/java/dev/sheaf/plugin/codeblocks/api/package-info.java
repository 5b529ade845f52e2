/** Parts of files, for plugins that include them. */
@NullMarked
package dev.sheaf.plugin.codeblocks.api;

import org.jspecify.annotations.NullMarked;
