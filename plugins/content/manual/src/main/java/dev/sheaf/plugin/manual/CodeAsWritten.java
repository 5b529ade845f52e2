package dev.sheaf.plugin.manual;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.shortcodes.api.LiteralTags;
import jakarta.inject.Inject;
import java.util.List;

/** Keeps what looks like a shortcode as it is where it stands in code, as GitHub does. */
final class CodeAsWritten implements LiteralTags {
    private final Markdown markdown;

    @Inject
    CodeAsWritten(Markdown markdown) {
        this.markdown = markdown;
    }

    @Override
    public List<Integer> among(List<Integer> openers, SourceText text, Page page) {
        if (page.file().filter(markdown::reads).isEmpty()) {
            return List.of();
        }
        return markdown.previewMarked(text, openers, page).select("code").stream()
                .flatMapToInt(Markdown::marksIn)
                .filter(mark -> mark < openers.size())
                .mapToObj(openers::get)
                .toList();
    }
}
