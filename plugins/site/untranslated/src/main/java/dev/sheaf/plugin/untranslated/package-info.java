/** Fills the gaps of each language in {@link MissingPages}, and tells readers in {@link NoticeFilter}. */
@NullMarked
package dev.sheaf.plugin.untranslated;

import org.jspecify.annotations.NullMarked;
