package dev.sheaf.plugin.citations;

import dev.sheaf.testkit.TestSite;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The site that these tests start from. */
final class Sites {
    private static final String FILES = """
            -- sheaf.toml --
            baseURL = "http://localhost/"
            title = "Site"
            [plugins]
            enable = ["citations"]
            -- layouts/page.html --
            <!doctype html><html><head></head><body>{{ .RenderString .Title }}{{ .TableOfContents }}<main>{{ .Content }}</main></body></html>
            -- layouts/home.html --
            Home
            -- layouts/_shortcodes/box.html --
            <aside>{{ .Page.RenderString .Inner }}</aside>
            -- assets/references.bib --
            @book{doe, author = {Doe, Jane}, title = {Winds}, publisher = {Mill}, year = 2020}
            @book{doe2, author = {Doe, Jane}, title = {Air}, edition = 22, translator = {Tom Lee}, publisher = {Mill}, year = 2020}
            @article{roe, author = {Ann Roe and Bo {\\"O}z}, title = {On \\emph{E. coli} <b>}, journal = {CELLS},
              volume = 3, number = 2, pages = {1--9}, date = {2019-05}, doi = {10.1/a\\_b}}
            @online{zed, author = {{Zed and Sons}}, title = {Home}, url = {https://example.org/~z?a=1&b=2}, year = 2001}
            """;

    private Sites() {}

    /** Its page {@code a} has no front matter, so the text's lines are the file's. */
    static TestSite with(String style, String text) {
        return TestSite.of(FILES).set("citations.style", style).file("content/a.md", text);
    }

    static Document page(TestSite site) {
        return Jsoup.parse(site.build().assertNoProblems().text("a/index.html"));
    }
}
