package dev.sheaf.plugin.markdown;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.markdown.api.CitationSyntax;

/** Who reads the citations of one text. */
record Citations(CitationSyntax syntax, SourceText source, Page page) {
    CitationSyntax.Place place(Lines lines, int at) {
        return new CitationSyntax.Place(page, further -> source.locate(lines.origin(at + further)));
    }
}
