/** The render and publish stages: pages, linked resources and static files go into the output folder. */
@NullMarked
package dev.sheaf.core.publish;

import org.jspecify.annotations.NullMarked;
