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
                        "href=\"#part\"",
                        "class=\"trail\"",
                        "rel=\"prev\" href=\"/guide/\"",
                        "rel=\"next\" href=\"/guide/a/\"");
        assertThat(built.text("de/guide/z/index.html")).contains("Zum Inhalt");
    }

    @Test
    void theMenuTheTrailAndTheNeighboursFollowTheSummary() {
        TestSite site = TestSite.of("""
    -- sheaf.toml --
    title = "Guide"
    theme = "handbook"
    plugins.enable = ["manual"]
    -- content/SUMMARY.md --
    [Preface](preface.md)
    [Introduction](README.md)

    # Part & One

    - [Zebra](z.md)
      - [Nested](deep/a.md)
    - [Unwritten]()

    ---

    [Last](b.md)
    -- content/README.md --
    -- content/preface.md --
    -- content/z.md --
    -- content/b.md --
    -- content/deep/a.md --
    """);
        BuiltSite built = site.build().assertNoProblems();
        assertThat(built.text("deep/a/index.html"))
                .containsSubsequence(
                        ">Preface<",
                        ">Introduction<",
                        "class=\"part\">Part &amp; One",
                        ">Zebra<",
                        "<details open>",
                        "aria-current=\"page\">Nested",
                        "<span>Unwritten",
                        "class=\"rule\"",
                        ">Last<",
                        "class=\"trail\"",
                        ">Guide<",
                        ">Zebra<",
                        "rel=\"prev\" href=\"/z/\"",
                        "rel=\"next\" href=\"/b/\"");
        assertThat(built.text("index.html"))
                .contains(
                        "aria-current=\"page\">Introduction",
                        "rel=\"prev\" href=\"/preface/\"",
                        "rel=\"next\" href=\"/z/\"")
                .doesNotContain("class=\"trail\"");
    }

    @Test
    void theEditLinkNamesTheFileWhereItReallyLies() {
        TestSite site = TestSite.of("""
    -- sheaf.toml --
    theme = "handbook"
    params.editURL = "https://example.org/repo/edit/main"
    module.mounts = [{source = "book/src", target = "content/guide"}]
    -- book/src/Größe #1.md --
    {"url": "/size/", "lastmod": "2024-03-05"}
    -- book/src/fixed.md --
    {"editURL": false}
    """);
        BuiltSite built = site.build().assertNoProblems();
        assertThat(built.text("size/index.html"))
                .contains(
                        "\"https://example.org/repo/edit/main/book/src/Gr%C3%B6%C3%9Fe%20%231.md\"",
                        "<time datetime=\"2024-03-05\">March 5, 2024");
        assertThat(built.text("guide/fixed/index.html")).doesNotContain("class=\"source\"");
        assertThat(built.text("guide/index.html")).doesNotContain("class=\"edit\"");

        assertThat(site.file("book/.git", "").build().text("size/index.html")).contains("/edit/main/src/Gr");
        site.set("params.editRoot", "book/src").set("params.editURL", "https://example.org/?f={path}&edit");
        assertThat(site.build().text("size/index.html")).contains("?f=Gr%C3%B6%C3%9Fe%20%231.md&amp;edit");
        assertThat(site.set("params.editRoot", "other").build().problems().toString())
                .contains("no edit link");
    }

    @Test
    void theVersionSwitchLeadsToThePageOrTheNearestAboveIt() {
        BuiltSite built = TestSite.of("""
    -- sheaf.toml --
    theme = "handbook"
    versions = {v2 = {label = "2.0"}, v1 = {}}
    -- content/guide/both.md --
    {"sites": {"matrix": {"versions": ["**"]}}}
    -- content/guide/new.md --
    """).build().assertNoProblems();
        assertThat(built.text("guide/both/index.html"))
                .contains("aria-current=\"true\">2.0<", "href=\"/v1/guide/both/\">v1<")
                .doesNotContain("other-version");
        assertThat(built.text("guide/new/index.html")).contains("href=\"/v1/guide/\">v1<");
        assertThat(built.text("v1/guide/both/index.html"))
                .contains("You are reading version v1. <a href=\"/guide/both/\">Go to 2.0");
    }

    @Test
    void besideAnotherThemeOnlyTheHandbookShowsUntranslatedPages() {
        TestSite site = TestSite.of("""
    -- sheaf.toml --
    theme = ["other", "handbook"]
    languages = {en = {}, de = {}}
    -- themes/other/layouts/single.html --
    Other
    -- content/posts/a.md --
    -- content/manual/_index.md --
    {"type": "handbook"}
    -- content/manual/_index.de.md --
    -- content/manual/b.md --
    {"type": "handbook"}
    Text
    """);
        BuiltSite built = site.build().assertNoProblems();
        assertThat(built.files()).doesNotContain("de/posts/a/index.html");
        assertThat(built.text("de/manual/b/index.html"))
                .contains("<html lang=\"de\"", "lang=\"en\" aria-current", "<article lang=\"en\"", "nicht übersetzt");
        assertThat(site.set("theme", "handbook").build().files()).contains("de/posts/a/index.html");
    }

    @Test
    void aPageLinksItsPdfAndTheNearestBook() {
        BuiltSite built = TestSite.of("""
    -- sheaf.toml --
    theme = "handbook"
    outputs = { section = ["html", "book"], home = ["html", "epub"], page = ["html", "pdf"] }
    -- content/a/b/_index.md --
    -- content/a/b/c.md --
    Text
    """).build().assertNoProblems();
        assertThat(built.text("a/b/c/index.html"))
                .contains("\"/a/b/c/index.pdf\"", "\"/a/b/book.pdf\"", "\"/book.epub\"", "Whole book as EPUB")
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
