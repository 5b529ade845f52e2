/** Template languages, and the look-up of layouts, partials and shortcodes. Begin with {@link Templates}. */
@NullMarked
package dev.sheaf.api.template;

import org.jspecify.annotations.NullMarked;
