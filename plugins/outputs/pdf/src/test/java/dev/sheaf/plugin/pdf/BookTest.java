package dev.sheaf.plugin.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.model.Page;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BookTest {
    private static TestSite site() {
        TestSite site = TestSite.of("""
            -- sheaf.toml --
            baseURL = "https://example.org/sub/"
            title = "Notes <b>"
            languageCode = "de-DE"
            disableKinds = ["section"]
            params.author = "Example Press"
            plugins.enable = ["pdf"]
            pdf.paper = "A6"
            pdf.margin = "12mm"
            outputs.home = ["book"]
            -- content/b.md --
            +++
            title = "First"
            weight = 1
            +++
            [There](../a/#setup), [here](#setup), [hidden](/sub/c/), [far](https://example.com/x).
            ## Setup
            first setup
            -- content/c.md --
            +++
            title = "Hidden"
            excludeFromBook = true
            +++
            """).layout("single.html", Page.class, Page::title);
        StringBuilder text = new StringBuilder("+++\ntitle = \"Second\"\nweight = 2\n+++\n");
        Random random = new Random(1);
        for (int i = 10; i < 50; i++) {
            text.append("## Topic")
                    .append(i)
                    .append("\n\n")
                    .append("some words ".repeat(1 + random.nextInt(30)))
                    .append("\n\n");
        }
        return site.file("content/a.md", text + "## Setup\nsecond setup\n");
    }

    @Test
    void aFormulaInAHeadingIsInTheContentsAndTheBookmarks() throws IOException {
        ReadPdf book = new ReadPdf(site().set("math.render", true)
                .file("content/a.md", "---\ntitle: Second\n---\n## *Why* \\(a+b\\) holds\n## \\(c\\)\n")
                .build()
                .assertNoProblems()
                .bytes("book.pdf"));
        assertThat(book.page(2)).contains("Why", "holds");
        assertThat(book.document.getPage(1).getResources().getXObjectNames()).hasSizeGreaterThanOrEqualTo(2);
        assertThat(book.bookmarks().toString()).contains("Second/Why a+b holds@", "Second/c@");
    }

    @Test
    void contentsBookmarksAndLinksNameThePagesOfTheirHeadings() throws IOException {
        ReadPdf book = new ReadPdf(site().build().assertNoProblems().bytes("book.pdf"));
        int first = book.pageOf("first setup");
        int second = book.pageOf("second setup");
        assertThat(first).as("the contents fill several pages").isGreaterThan(3);
        assertThat(book.page(1)).contains("Notes", "<b>", "Example Press");
        assertThat(book.page(2)).contains("Inhalt");
        List<MatchResult> entries = Pattern.compile("(Topic\\d+)[ .]+(\\d+)")
                .matcher(String.join("", book.pages().subList(1, first - 1)))
                .results()
                .toList();
        assertThat(entries).hasSize(40);
        List<String> bookmarks = book.bookmarks();
        for (MatchResult entry : entries) {
            assertThat(book.page(Integer.parseInt(entry.group(2))).lines().map(String::strip))
                    .contains(entry.group(1), entry.group(2));
            assertThat(bookmarks).contains("Second/" + entry.group(1) + "@" + entry.group(2));
        }
        assertThat(bookmarks)
                .startsWith("First@" + first, "First/Setup@" + first, "Second@" + (first + 1))
                .endsWith("Second/Setup@" + second);
        assertThat(book.links(first))
                .containsOnly("@" + second, "@" + first, "https://example.org/sub/c/", "https://example.com/x");
        assertThat(book.page(second)).as("running heads").contains("Notes <b>", "Second");
        assertThat(book.text()).doesNotContain("Hidden");
        assertThat(book.document.getDocumentInformation().getTitle()).isEqualTo("Notes <b>");
        assertThat(book.document.getDocumentInformation().getAuthor()).isEqualTo("Example Press");
        assertThat(book.document.getDocumentCatalog().getLanguage()).isEqualTo("de-DE");
    }

    @Test
    void theBytesFollowFromTheInputAlone() throws IOException {
        TestSite site = site().file("content/a.md", "old text");
        byte[] cold = site.threads(1).build().bytes("book.pdf");
        assertThat(site.build().bytes("book.pdf")).isEqualTo(cold);
        byte[] edited = site.file("content/a.md", "new text").build().bytes("book.pdf");
        assertThat(new ReadPdf(edited).text()).contains("new text");
        assertThat(site().file("content/a.md", "new text").threads(4).build().bytes("book.pdf"))
                .isEqualTo(edited);
    }
}
