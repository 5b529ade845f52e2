/** What a theme that turns the plugin on may tell it. */
@NullMarked
package dev.sheaf.plugin.untranslated.api;

import org.jspecify.annotations.NullMarked;
