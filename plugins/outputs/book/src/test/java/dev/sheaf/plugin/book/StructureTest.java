package dev.sheaf.plugin.book;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class StructureTest {
    private static String page(String title, String more) {
        return "---\ntitle: " + title + "\n" + more + "\n---\nText\n";
    }

    private static TestSite degree() {
        return Proofs.site("")
                .file("content/mechanics.md", page("Mechanics", "weight: 1"))
                .file("content/optics.md", page("Optics", "weight: 2"))
                .file("content/courses/_index.md", "---\ntitle: Courses\nweight: 3\n---\n")
                .file("content/courses/lenses.md", page("Lenses", ""))
                .file("content/courses/levers.md", page("Levers", ""));
    }

    @Test
    void foldersAreChaptersWhosePagesRunOn() {
        assertThat(Proofs.divisions(degree().build().assertNoProblems()))
                .containsExactly(
                        "0 as-chapter: Mechanics",
                        "0 as-chapter: Optics",
                        "0 as-chapter: Courses",
                        "1 as-section depth-1 runs-on: Lenses",
                        "1 as-section depth-1 runs-on: Levers");
        assertThat(Proofs.book(degree().set("pdf.runOn", "none").build()).select(".runs-on"))
                .isEmpty();
        assertThat(Proofs.book(degree().set("pdf.runOn", "Chapters").build()).select(".runs-on"))
                .hasSize(4);
        degree().set("pdf.runOn", "section")
                .set("pdf.numbering", true)
                .build()
                .assertError("", "pdf.runOn", "sections");
    }

    @Test
    void aBookOfThreeLevelsHasParts() {
        TestSite site = Proofs.site("")
                .set("pdf.numbering", true)
                .file("content/a/_index.md", page("A", ""))
                .file("content/a/b/_index.md", page("B", ""))
                .file("content/a/b/c.md", page("C", ""))
                .file("content/z.md", page("Z", "bookNumbered: false"));
        assertThat(Proofs.divisions(site.build()))
                .containsExactly(
                        "0 as-part: Part I A",
                        "1 as-chapter: Chapter 1 B",
                        "2 as-section depth-1 runs-on: 1.1 C",
                        "0 as-chapter: Z");
        assertThat(Proofs.divisions(site.file("content/a/_index.md", page("A", "bookRole: chapter"))
                        .build()))
                .contains("0 as-chapter: Chapter 1 A", "2 as-section depth-2 runs-on: 1.1.1 C");
    }

    @Test
    void pagesAreNamedAcrossFoldersAndAnEmptiedFolderGoes() {
        TestSite site = degree().file(
                        "content/_index.md",
                        "---\nbookPages:\n- part: Light\n  pages: [{page: optics, pages: [courses/lenses.md]}]\n---\n")
                .file("content/courses/levers.md", page("Levers", "modules: [nowhere, mechanics]"))
                .set("pdf.parentKey", "modules");
        assertThat(Proofs.divisions(site.build().assertNoProblems()))
                .containsExactly(
                        "0 as-part: Light",
                        "1 as-chapter: Optics",
                        "2 as-section depth-1 runs-on: Lenses",
                        "0 as-chapter: Mechanics",
                        "1 as-section depth-1 runs-on: Levers");
    }

    @Test
    void aMissingPageAndACircleAreReportedAndLoseNothing() {
        BuiltSite built = degree().set("pdf.numbering", true)
                .file("content/mechanics.md", page("Mechanics", "bookPages: [optics, optiks]"))
                .file("content/optics.md", page("Optics", "bookPages: [mechanics]"))
                .build();
        built.assertWarning("content/mechanics.md:3", "optiks").assertWarning("content/optics.md:3", "below itself");
        assertThat(Proofs.divisions(built)).hasSize(5);
    }

    @Test
    void aPageMayStandBelowItsNamesake() {
        TestSite site = degree().file("content/courses/optics.md", page("Lecture", "bookParent: optics"));
        assertThat(Proofs.divisions(site.build().assertNoProblems()))
                .containsSequence("0 as-chapter: Optics", "1 as-section depth-1 runs-on: Lecture");
    }

    @Test
    void theBookOfOneChapterKeepsTheSummarysOrder() {
        TestSite site = Proofs.site("""
            -- content/SUMMARY.md --
            - [Sub](sub/README.md)
              - [Z](sub/z.md)
              - [A](sub/a.md)
            -- content/sub/README.md --
            ---
            outputs: [html, book]
            ---
            # Sub
            -- content/sub/a.md --
            # A
            -- content/sub/z.md --
            # Z
            """)
                .set("plugins.enable", List.of("book", "manual"))
                .set("pdf.numbering", true);
        assertThat(Proofs.web(site.build(), "sub/a").select("h1").text()).isEqualTo("2 A");
    }

    @Test
    void aSummaryGivesOrderNestingAndParts() {
        TestSite site = Proofs.site("""
            -- content/SUMMARY.md --
            [Welcome](README.md)
            # Guide
            - [Z](z.md)
              - [A](sub/a.md)
              - [Later]()

            ---
            [Thanks](thanks.md)
            -- content/README.md --
            # Welcome
            Hello
            -- content/z.md --
            # Z
            -- content/sub/a.md --
            # A
            -- content/thanks.md --
            # Thanks
            """)
                .set("plugins.enable", List.of("book", "manual"))
                .set("pdf.numbering", true);
        assertThat(Proofs.divisions(site.build().assertSucceeded()))
                .containsExactly(
                        "0 as-chapter: Welcome",
                        "0 as-part: Part I Guide",
                        "1 as-chapter: Chapter 1 Z",
                        "2 as-section depth-1 runs-on: 1.1 A",
                        "0 as-chapter: Thanks");
    }

    @Test
    void aTitleIsPrintedOnceAndALinkToThePagesOwnPdfNotAtAll() {
        BuiltSite built = Proofs.site("""
            -- content/a.md --
            ---
            title: phys110
            outputs: [html, pdf]
            ---
            ## Mechanics - phys110
            See [the PDF](index.pdf) or [a paper](a.pdf).

            [Download](index.pdf)

            [PDF version of this page.](/pdfs/old.pdf)

            [PDF version](/pdfs/phys110.pdf)

            [PDF version](/pdfs/paper.pdf)
            -- content/b.md --
            ---
            title: Install
            ---
            ## Install on Linux
            """).build();
        Document book = Proofs.book(built);
        assertThat(book.select("h1, h2").eachText())
                .containsExactly("Install", "Install on Linux", "Mechanics - phys110");
        assertThat(book.select("a").eachText()).containsExactly("the PDF", "a paper", "PDF version");
    }

    @Test
    void aDownloadIsNamedForItsPage() {
        TestSite site = Proofs.site("""
            -- sheaf.toml --
            title = "Notes: \\"A/B\\""
            -- content/a.md --
            ---
            title: Tom & Jerry
            outputs: [html, pdf]
            ---
            -- content/b.md --
            [one](../a/index.pdf) [all](/book.pdf) [other](/c/index.pdf)
            """);
        assertThat(Proofs.web(site.build(), "b").select("a").stream()
                        .map(link -> link.attr("href") + " " + link.attr("download")))
                .containsExactly("../a/index.pdf Tom & Jerry.pdf", "/book.pdf Notes A B.pdf", "/c/index.pdf ");
        assertThat(site.set("pdf.download", false).build().text("b/index.html")).doesNotContain("download");
    }
}
