package dev.sheaf.plugin.epub;

import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.ChapterDraft;
import dev.sheaf.plugin.book.api.Medium;
import dev.sheaf.plugin.epub.xhtml.MathMl;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** Readies each chapter's formulas and pictures for an e-book reader. */
final class OnScreen implements Medium {
    private final Pictures pictures;

    @Inject
    OnScreen(Pictures pictures) {
        this.pictures = pictures;
    }

    @Override
    public Optional<String> coverPartial() {
        return Optional.of("epub/cover");
    }

    @Override
    public void embed(ChapterDraft chapter) {
        MathMl.uncover(chapter.body());
        for (Element formula : chapter.body().select("math")) {
            formula.attr(Chapter.FORMULA, formula.text());
        }
        InlineDrawings.toPictures(chapter.body());
    }

    @Override
    public void arrange(ChapterDraft chapter) {
        chapter.body().select(".on-page").remove();
        // Editors may have added some.
        InlineDrawings.toPictures(chapter.body());
        pictures.replace(chapter);
    }
}
