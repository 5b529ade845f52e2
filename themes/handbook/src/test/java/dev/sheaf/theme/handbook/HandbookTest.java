package dev.sheaf.theme.handbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import org.junit.jupiter.api.Test;

class HandbookTest {
    @Test
    void pagesFollowTheirWeightsAndLinkTheirTranslations() {
        BuiltSite built = TestSite.of("""
    -- sheaf.toml --
    theme = "handbook"
    [languages.en]
    [languages.de]
    -- content/guide/_index.md --
    -- content/guide/a.md --
    ---
    title: Last <b>
    weight: 2
    ---
    -- content/guide/z.md --
    ---
    title: First
    weight: 1
    ---
    ## Part
    -- content/guide/z.de.md --
    """).build().assertNoProblems();
        assertThat(built.text("guide/z/index.html"))
                .containsSubsequence(
                        "href=\"/de/guide/z/\"",
                        "Deutsch",
                        "<details open>",
                        "aria-current=\"page\">First",
                        "Last &lt;b&gt;",
                        "class=\"trail\"",
                        "rel=\"prev\" href=\"/guide/\"",
                        "rel=\"next\" href=\"/guide/a/\"",
                        "href=\"#part\"");
        assertThat(built.text("de/guide/z/index.html")).contains("Zum Inhalt");
    }

    @Test
    void aPageLinksItsPdfAndTheNearestBook() {
        BuiltSite built = TestSite.of("""
    -- sheaf.toml --
    theme = "handbook"
    outputs = { section = ["html", "book"], page = ["html", "pdf"] }
    -- content/a/b/_index.md --
    -- content/a/b/c.md --
    Text
    """).build().assertNoProblems();
        assertThat(built.text("a/b/c/index.html"))
                .contains("\"/a/b/c/index.pdf\"", "\"/a/b/book.pdf\"")
                .doesNotContain("/a/book.pdf");
    }

    @Test
    void aLargeHandbookShowsOnlyTheNeighbourhood() {
        TestSite site = TestSite.of("-- sheaf.toml --\ntheme = 'handbook'\n-- content/other/far.md --\n");
        for (int i = 1; i <= 160; i++) {
            site.file("content/long/p" + i + ".md", "---\nweight: " + i + "\n---\n");
        }
        BuiltSite built = site.build().assertNoProblems();
        assertThat(built.text("long/p80/index.html"))
                .contains("/long/p60/", "/long/p100/", "Show all (160)", "\"/other/\"")
                .doesNotContain("/long/p59/", "/long/p101/", "/other/far/");
        assertThat(built.text("long/index.html")).contains("/long/p160/");
    }
}
