/** The settings and folders of one build. */
@NullMarked
package dev.sheaf.api.config;

import org.jspecify.annotations.NullMarked;
