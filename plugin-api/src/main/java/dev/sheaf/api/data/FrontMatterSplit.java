package dev.sheaf.api.data;

import dev.sheaf.api.text.SourceText;

/** A content file's two parts, without the fences. */
public record FrontMatterSplit(SourceText frontMatter, SourceText body) {}
