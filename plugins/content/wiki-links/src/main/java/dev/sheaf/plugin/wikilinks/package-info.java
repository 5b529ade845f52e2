/** Reads notes as Obsidian writes them. Begin with {@link dev.sheaf.plugin.wikilinks.LinkResolver}. */
@NullMarked
package dev.sheaf.plugin.wikilinks;

import org.jspecify.annotations.NullMarked;
