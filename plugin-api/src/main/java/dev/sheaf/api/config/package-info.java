/** The settings and folders of one build, and {@linkplain dev.sheaf.api.config.Trust who may set them}. */
@NullMarked
package dev.sheaf.api.config;

import org.jspecify.annotations.NullMarked;
