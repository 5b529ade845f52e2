/** What themes and other plugins may read of a manual. */
@NullMarked
package dev.sheaf.plugin.manual.api;

import org.jspecify.annotations.NullMarked;
