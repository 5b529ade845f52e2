package dev.sheaf.plugin.citations;

import dev.sheaf.plugin.book.api.ChapterDraft;
import dev.sheaf.plugin.book.api.ManuscriptDraft;
import dev.sheaf.plugin.book.api.ManuscriptEditor;
import dev.sheaf.plugin.citations.csl.Bibliography;
import dev.sheaf.plugin.citations.csl.CitationWriter;
import dev.sheaf.plugin.citations.csl.Work;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Gives a book one bibliography in place of its pages' lists, and prints its citations anew. */
final class BookBibliography implements ManuscriptEditor {
    private final References references;

    @Inject
    BookBibliography(References references) {
        this.references = references;
    }

    @Override
    public void edit(ManuscriptDraft book) {
        if (!book.isBook()) {
            return;
        }
        List<References.Marks> all = book.chapters().stream()
                .map(chapter -> references.find(chapter.body(), chapter.page(), ""))
                .toList();
        if (all.stream().flatMap(References.Marks::works).findAny().isEmpty()) {
            return;
        }
        Bibliography bibliography = references.gather(all, book.root());
        List<Bibliography.Entry> entries = bibliography.entries();
        Map<Work, String> links = new HashMap<>();
        if (!entries.isEmpty()) {
            ChapterDraft end = book.append(
                    "bibliography",
                    References.label(book.root().site(), "bibliography"),
                    references.list("", entries, true));
            entries.forEach(entry -> links.put(entry.work(), end.linkTo(entry.anchor())));
        }
        CitationWriter writer = new CitationWriter(bibliography, links);
        for (References.Marks marks : all) {
            marks.lists().forEach((list, works) -> replace(list, Set.copyOf(works), entries));
            References.print(marks, writer);
        }
    }

    /** A list that names its works stays, with the book's numbers. Any other goes, with a heading that has nothing else below it. */
    private void replace(Element list, Set<Work> works, List<Bibliography.Entry> entries) {
        if (!works.isEmpty()) {
            list.html(references
                    .list(
                            "",
                            entries.stream()
                                    .filter(entry -> works.contains(entry.work()))
                                    .toList(),
                            false)
                    .text());
            return;
        }
        Element heading = list.previousElementSibling();
        Element next = list.nextElementSibling();
        if (heading != null
                && heading.is("h2, h3, h4, h5, h6")
                && (next == null || next.is(".footnotes, h1, h2, " + heading.tagName()))) {
            heading.remove();
        }
        list.remove();
    }
}
