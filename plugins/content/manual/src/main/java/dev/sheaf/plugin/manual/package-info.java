/**
 * Reads a folder of Markdown as GitHub and mdBook do. {@code FolderClassifier} and {@code FolderSections} make its pages, {@code Titles}
 * names them, {@code Summaries} orders them, and {@code Includes} fills in their texts.
 */
@NullMarked
package dev.sheaf.plugin.manual;

import org.jspecify.annotations.NullMarked;
