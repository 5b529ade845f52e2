/** The configure stage: reads the site's config, walks its themes and imports, and chooses the plugins. Begin with {@link Configurer}. */
@NullMarked
package dev.sheaf.core.config;

import org.jspecify.annotations.NullMarked;
