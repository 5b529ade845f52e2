/** Citations and lists of references. {@code CitationReader} marks them in Markdown, and {@code References} fills the marks. */
@NullMarked
package dev.sheaf.plugin.citations;

import org.jspecify.annotations.NullMarked;
