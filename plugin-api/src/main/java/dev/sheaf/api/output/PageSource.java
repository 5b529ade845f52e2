package dev.sheaf.api.output;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.text.SourceText;

/** What a content file holds, before any plugin edits its page. */
public record PageSource(Params frontMatter, SourceText body) {}
