package dev.sheaf.plugin.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

/** What CSS promises holds across the chapters of a book. */
class OneBookTest {
    /** Three chapters, of one, two and one pages. */
    private static TestSite site(String css) {
        return TestSite.of("""
            -- sheaf.toml --
            title = "Fieldbook"
            disableKinds = ["section"]
            plugins.enable = ["pdf"]
            pdf.paper = "A6"
            pdf.margin = "40pt 20pt 40pt 50pt"
            pdf.hyphenation = false
            pdf.styles = ["print.css"]
            outputs.home = ["book"]
            outputs.page = ["pdf"]
            markup.goldmark.renderer.unsafe = true
            -- content/a.md --
            ---
            title: Alder
            weight: 1
            ---
            Roots <a class="see" href="/c/#bark">on page</a>
            -- content/b.md --
            ---
            title: Birch
            weight: 2
            ---
            Leaves

            <p class="page-break">Catkins</p>
            -- content/c.md --
            ---
            title: Cedar
            weight: 3
            ---
            Cones
            ## Bark
            """).file("assets/print.css", css);
    }

    private static ReadPdf read(TestSite site) throws IOException {
        return new ReadPdf(site.build().assertNoProblems().bytes("book.pdf"));
    }

    private static List<String> lines(ReadPdf book, int page) {
        return book.page(page)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Where a text first begins on a page, in points from the left edge. */
    private static float left(ReadPdf book, int page, String wanted) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        PDFTextStripper stripper = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                letters.add(letter);
            }
        };
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        stripper.getText(book.document);
        String text =
                String.join("", letters.stream().map(TextPosition::getUnicode).toList());
        return letters.get(text.indexOf(wanted)).getX();
    }

    @Test
    void countersGoOnAcrossChapters() throws IOException {
        ReadPdf book = read(site("""
            body { counter-reset: tree }
            .chapter { counter-increment: tree }
            h1.title::before { content: "Tree " counter(tree, upper-roman) ": " }
            """));
        assertThat(book.text()).contains("Tree I: Alder", "Tree II: Birch", "Tree III: Cedar");
    }

    @Test
    void targetCounterGivesThePageInAnotherChapter() throws IOException {
        ReadPdf book = read(site("""
            .see::after { content: " " target-counter(attr(href), page) " of " counter(pages) }
            """));
        assertThat(book.pageOf("Cones")).isEqualTo(6);
        assertThat(book.page(3)).contains("Roots on page 6 of 6");
    }

    @Test
    void aTargetCounterThatCannotBePrintedIsReported() {
        site(".see::after { content: target-counter(attr(href), tree) }")
                .build()
                .assertWarning("", "target-counter(attr(href), tree)", "prints nothing");
    }

    @Test
    void firstLeftAndRightPagesHaveTheirOwnMarginsAndOneNumber() throws IOException {
        ReadPdf book = read(site("""
            @page :first { @bottom-center { content: "Front" } }
            @page :left { margin-left: 10pt; margin-right: 60pt; @bottom-center { content: "L" counter(page) } }
            @page :right { @bottom-center { content: "R" counter(page) } }
            """));
        assertThat(left(book, 3, "Roots")).isCloseTo(50f, within(1f));
        assertThat(left(book, 4, "Leaves")).isCloseTo(10f, within(1f));
        assertThat(left(book, 6, "Cones")).isCloseTo(10f, within(1f));
        assertThat(book.pages()).filteredOn(page -> page.contains("Front")).containsExactly(book.page(1));
        assertThat(lines(book, 4)).containsExactlyInAnyOrder("L4", "Birch", "Leaves");
        assertThat(lines(book, 5)).contains("R5").doesNotContain("5");
    }

    @Test
    void aNamedPageHasItsOwnSizeAndFoot() throws IOException {
        ReadPdf book = read(site("""
            .page-break { page: fold }
            @page fold { size: 500pt 400pt; @bottom-center { content: "Fold " counter(page) } }
            """));
        assertThat(book.page(5)).contains("Catkins", "Fold 5");
        assertThat(book.document.getPage(4).getMediaBox().getWidth()).isCloseTo(500f, within(0.1f));
        assertThat(book.page(6)).contains("Cones").doesNotContain("Fold");
    }

    @Test
    void aBreakToOneSideLandsThereEvenAfterAnotherBreak() throws IOException {
        for (String selector : List.of(".chapter.level-0[id]", "h1.title")) {
            assertThat(starts(selector + " { page-break-before: right }")).containsExactly(3, 5, 7);
            assertThat(starts(selector + " { page-break-before: left }")).containsExactly(4, 6, 8);
        }
    }

    private static List<Integer> starts(String css) throws IOException {
        ReadPdf book = read(site(css));
        return List.of(book.pageOf("Roots"), book.pageOf("Leaves"), book.pageOf("Cones"));
    }

    @Test
    void aTwoSidedBookIsMirroredAndOpensChaptersOnTheRight() throws IOException {
        ReadPdf book = read(site("").set("pdf.twoSided", true)
                .file(
                        "content/b.md",
                        "---\ntitle: Birch\nweight: 2\n---\nLeaves\n"
                                + "<p class=page-break>Catkins</p><p class=page-break>Twigs</p>"));
        assertThat(book.pages()).hasSize(11);
        for (int blank : List.of(2, 4, 6, 10)) {
            assertThat(book.page(blank)).isBlank();
        }
        assertThat(book.page(3)).containsPattern("Birch[ .]+7").containsPattern("Cedar[ .]+11");
        assertThat(lines(book, 7)).containsExactlyInAnyOrder("7", "Birch", "Leaves");
        assertThat(lines(book, 8)).containsExactlyInAnyOrder("8", "Fieldbook", "Catkins");
        assertThat(lines(book, 9)).containsExactlyInAnyOrder("9", "Birch", "Twigs");
        for (String outer : List.of("8", "Fieldbook", "Catkins")) {
            assertThat(left(book, 8, outer)).isCloseTo(20f, within(1f));
        }
        assertThat(left(book, 9, "Twigs")).isCloseTo(50f, within(1f));
        assertThat(List.of(left(book, 9, "9"), left(book, 9, "Birch"))).allMatch(x -> x > 240);
    }

    @Test
    void pagesThatRunOnShareASheetEvenInATwoSidedBook() throws IOException {
        ReadPdf book = read(
                site("").set("pdf.twoSided", true).set("pdf.runOn", "chapters").set("pdf.paper", "A4"));
        assertThat(book.pageOf("Leaves")).isEqualTo(book.pageOf("Roots")).isEqualTo(5);
        assertThat(book.page(6)).contains("Fieldbook", "Catkins", "Cones");
        assertThat(book.pages()).hasSize(6);
    }

    @Test
    void aRightToLeftBookHasItsPageNumbersOnTheLeftOfOddPages() throws IOException {
        ReadPdf book = read(site("").set("pdf.twoSided", true).set("languageCode", "he"));
        assertThat(left(book, 3, "Alder")).isGreaterThan(200f);
        assertThat(left(book, 3, "5")).as("in the contents").isCloseTo(50f, within(12f));
        assertThat(left(book, 5, "5")).as("at the foot").isLessThan(60f);
    }

    @Test
    void blankAndOpeningPagesCanBeStyled() throws IOException {
        ReadPdf book = read(site("""
            @page :blank { @top-center { content: "Left blank" } }
            @page opening { @top-center { content: "Ornament" } }
            """).set("pdf.twoSided", true));
        assertThat(lines(book, 6)).containsExactly("Left blank");
        assertThat(book.page(7)).contains("Ornament");
        assertThat(book.page(8)).contains("Catkins").doesNotContain("Ornament", "Left blank");
    }

    @Test
    void aStyleSheetThatReplacesTheBuiltInOneStillGetsCoverAndContents() throws IOException {
        ReadPdf book = read(site("h2 { display: none }").file("assets/sheaf/pdf.css", """
            @page { @top-right { content: element(chapter) } @bottom-center { content: counter(page) } }
            .running-book { display: none }
            .running-chapter { position: running(chapter) }
            .chapter + .chapter, .page-break { page-break-before: always }
            .entry .number::after { content: " at " attr(data-page) }
            """));
        assertThat(lines(book, 1)).containsExactly("Fieldbook");
        assertThat(book.page(2)).contains("Alder at 3", "Cedar at 6").doesNotContain("Bark");
        assertThat(lines(book, 5)).containsExactlyInAnyOrder("Birch", "5", "Catkins");
        assertThat(book.links(3)).as("a hidden target leads to its chapter").containsOnly("@6");
    }

    @Test
    void aChapterWithRightToLeftTextLeavesTheOthersTheirFootnotes() throws IOException {
        ReadPdf book = read(
                site("").file("content/c.md", "---\ntitle: Cedar\nweight: 3\n---\nשלום")
                        .file(
                                "content/a.md",
                                "---\ntitle: Alder\nweight: 1\n---\nRoots[^n]\n\n<p class=page-break>Seeds</p>\n\n[^n]: Deep ones."));
        assertThat(book.page(3)).contains("Roots", "Deep ones.").doesNotContain("Seeds");
    }
}
