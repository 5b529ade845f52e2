/**
 * Renders a page's body: {@link ContentFilter}s expand it, a {@link ContentReader} parses and renders it and calls
 * {@link RenderHook}s, and the filters put their output in place.
 */
@NullMarked
package dev.sheaf.api.content;

import org.jspecify.annotations.NullMarked;
