package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.template.Templates;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.ChapterDraft;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.book.api.Manuscripts;
import dev.sheaf.plugin.book.api.Medium;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** Has the manuscript of a PDF made, and readies its markup for paper. */
public final class PdfSourceBuilder {
    private final PrintStyles styles;
    private final Templates templates;
    private final Manuscripts manuscripts;
    private final Pictures pictures;
    private final Mathematics mathematics;

    @Inject
    PdfSourceBuilder(
            PrintStyles styles,
            Templates templates,
            Manuscripts manuscripts,
            Pictures pictures,
            Mathematics mathematics) {
        this.styles = styles;
        this.templates = templates;
        this.manuscripts = manuscripts;
        this.pictures = pictures;
        this.mathematics = mathematics;
    }

    /** The source of one page, or of the book that begins with it. */
    public PdfSource compose(Page root, Format format, boolean isBook) {
        PrintStyle design = styles.of(root.site());
        Medium paper = new OnPaper(design);
        Manuscript text = isBook ? manuscripts.book(root, format, paper) : manuscripts.page(root, format, paper);
        return new PdfSource(
                design,
                text.title(),
                String.join(", ", text.authors()),
                text.description(),
                root.site().title(),
                text.cover(),
                text.contentsTitle(),
                isBook ? contents(text.contentsTitle(), text.chapters()) : "",
                text.chapters());
    }

    /** The table of contents, still without page numbers. */
    private String contents(String title, List<Chapter> chapters) {
        List<Map<String, Object>> entries = chapters.stream()
                .flatMap(chapter -> chapter.entries().stream()
                        .filter(Chapter.Entry::isListed)
                        .map(entry -> Map.<String, Object>of(
                                "link",
                                Chapter.INNER_LINK + entry.id(),
                                "title",
                                entry.title(),
                                "markup",
                                entry.markup(),
                                "level",
                                Math.min(entry.level(), 6),
                                "of",
                                entry.id().equals(chapter.id()) ? "chapter" : "heading",
                                "role",
                                entry.id().equals(chapter.id())
                                        ? chapter.division().role().name().toLowerCase(Locale.ROOT)
                                        : "heading")))
                .toList();
        return templates
                .requirePartial("sheaf/pdf-contents")
                .render(Map.of("title", title, "entries", entries))
                .text();
    }

    /** What paper asks of each chapter. */
    private final class OnPaper implements Medium {
        private final PrintStyle design;

        OnPaper(PrintStyle design) {
            this.design = design;
        }

        @Override
        public Optional<String> coverPartial() {
            return Optional.of("pdf/cover");
        }

        @Override
        public void embed(ChapterDraft chapter) {
            // Half the sheet is left for the title.
            chapter.body()
                    .select(".cover-picture img:not([width], [height])")
                    .attr("height", String.valueOf(Math.round(design.paper().textHeight() / 2 * 96 / 72)));
            mathematics.replace(chapter.body(), chapter.page(), chapter.files());
            pictures.replace(chapter, design);
        }

        @Override
        public void arrange(ChapterDraft chapter) {
            Element body = chapter.body();
            SheetEnds.mark(body);
            body.select("a.footnote-backref").remove();
            if (!design.needsBidi(
                    chapter.page().site().title() + chapter.division().title() + body.wholeText())) {
                Footnotes.sink(body);
            }
            ListNumbers.arrange(body, design.isRightToLeft());
            Tables.fit(body, design.paper());
        }
    }
}
