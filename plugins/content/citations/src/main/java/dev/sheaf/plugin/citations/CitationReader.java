package dev.sheaf.plugin.citations;

import dev.sheaf.api.model.Content;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.markdown.api.CitationSyntax;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Marks the citations in a page's text. They are printed later, when all are known. */
final class CitationReader implements CitationSyntax {
    private final Libraries libraries;
    private final Rendering rendering;
    private final Problems problems;

    @Inject
    CitationReader(Libraries libraries, Rendering rendering, Problems problems) {
        this.libraries = libraries;
        this.rendering = rendering;
        this.problems = problems;
    }

    @Override
    public Optional<Html> bracketed(String written, Place place) {
        return mark(written, place);
    }

    @Override
    public Optional<Found> bare(String text, int at, Place place) {
        return WrittenCitation.narrativeAt(text, at)
                .flatMap(written -> mark(written, place).map(html -> new Found(at + written.length(), html)));
    }

    private Optional<Html> mark(String written, Place place) {
        Optional<WrittenCitation> citation = WrittenCitation.of(written);
        // What a layout renders as Markdown, such as a title, has no list of references.
        if (citation.isEmpty()
                || rendering
                        .current()
                        .flatMap(scope -> scope.recall(Content.class))
                        .isEmpty()) {
            return Optional.empty();
        }
        Library library = libraries.of(place.page());
        List<WrittenCitation.Item> unknown = citation.get().items().stream()
                .filter(item -> library.find(item.key()).isEmpty())
                .toList();
        for (WrittenCitation.Item item : unknown) {
            // A bare one is more often somebody's handle, unless it has a year in it or is nearly a key.
            if (!citation.get().isNarrative()
                    || !library.files().isEmpty()
                            && (item.key().matches(".*\\D(1[5-9]|20)\\d\\d.*")
                                    || library.didYouMean(item.key()) != null)) {
                library.miss(item.key(), place.locator().apply(item.at()), problems);
            }
        }
        // As a character reference, the sign is not read again if a shortcode's result is parsed as Markdown.
        String escaped = Html.escape(written.replace('\n', ' ')).replace("@", "&#64;");
        return unknown.isEmpty()
                ? Optional.of(new Html("<span " + References.CITE + "=\"" + escaped + "\">" + escaped + "</span>"))
                : Optional.empty();
    }
}
