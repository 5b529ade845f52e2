/**
 * Turns bundles into the model. For each language, in this order: content files are read into drafts; {@link
 * PageGenerator#generate} adds more; the home page and top sections are filled in; {@link PageEditor}s see each draft;
 * drafts, future and expired pages are left out; {@link PageGenerator#derive} adds pages that depend on the others.
 */
@NullMarked
package dev.sheaf.api.assemble;

import org.jspecify.annotations.NullMarked;
