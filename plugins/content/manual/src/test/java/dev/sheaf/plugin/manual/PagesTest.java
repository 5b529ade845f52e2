package dev.sheaf.plugin.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.model.Page;
import dev.sheaf.testkit.BuiltSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# Using `a<b>` *now*~text'             | Using a<b> now | 0
            '~~Set up~======~text'                  | Set up         | 0
            '# Closed ##~~# Second'                 | Closed         | 1
            '<!-- licence -->~![badge](b.svg)~~# Late~~# Second' | Late | 1
            'Prose.~~# Only'                        | Only           | 0
            '# [Linked][to]~~[to]: https://example.org/' | Linked    | 0
            'Prose.~~# One~~# Two'                  | My note        | 2
            '## Part~~# Late'                       | My note        | 1
            '```sh~# a comment~```'                 | My note        | 0
            '<!--~# old~-->~# New'                  | New            | 0
            '#tag'                                  | My note        | 0
            '---~title: It''s mine~---~# It''s mine' | It's mine     | 0
            '---~title: Mine~---~# Another'         | Mine           | 1
            """)
    void theFirstHeadingIsTheTitleAndIsShownOnce(String text, String title, int headingsLeft) {
        Page page = Manuals.of("")
                .file("content/My note.md", "\uFEFF" + text.replace("~", "\r\n"))
                .build()
                .assertNoProblems()
                .page("/my-note");
        assertThat(page.title()).isEqualTo(title);
        assertThat(page.content().html().text().split("<h1", -1)).hasSize(headingsLeft + 1);
        assertThat(page.content().html().text()).doesNotContain("SHEAF");
    }

    @Test
    void aLinkToTheTitleKeepsItsAnchor() {
        assertThat(Manuals.of("-- content/a.md --\n# Set up\ntext\n").build().text("a/index.html"))
                .startsWith("Set up|<span id=\"set-up\"></span>\n<p>text</p>");
    }

    @Test
    void eachFolderIsASection() {
        BuiltSite built = Manuals.of("""
                -- content/README.md --
                # Home
                -- content/a/Readme.md --
                No heading.
                -- content/a/b/index.md --
                # B
                -- content/a/b/README.md --
                # For GitHub
                -- content/a/b/Deep Down/page.md --
                -- content/cli.md --
                # Commands
                -- content/cli/init.md --
                -- content/leaf/index.md --
                -- content/leaf/plan.txt --
                """).build().assertNoProblems();
        assertThat(built.site().everyPage().stream().map(page -> page.kind() + " " + page.path() + " " + page.title()))
                .containsExactly(
                        "home / Home",
                        "section /a a",
                        "section /a/b B",
                        "section /a/b/deep-down Deep Down",
                        "page /a/b/deep-down/page page",
                        "page /a/b/readme For GitHub",
                        "section /cli Commands",
                        "page /cli/init init",
                        "page /leaf leaf");
    }

    @Test
    void aLinkMeansTheFileEvenWhereABrowserFindsAnother() {
        BuiltSite built = Manuals.of("""
                -- content/guide/a.md --
                ![x](../plan.svg) [home](../README.md)
                -- content/guide/plan.svg --
                -- content/plan.svg --
                -- content/README.md --
                """).build();
        assertThat(built.text("guide/a/index.html")).contains("src=\"/plan.svg\"", "href=\"/\"");
    }

    @Test
    void shortcodesRunOutsideCodeOnly() {
        BuiltSite built = Manuals.of("""
                -- layouts/_shortcodes/hi.html --
                Hello
                -- content/a.md --
                {{< hi >}} `{{< hi >}}` `{{%`

                ```
                {{</* unknown */>}}
                ```
                """).build().assertNoProblems();
        assertThat(built.page("/a").content().plain())
                .containsOnlyOnce("Hello")
                .contains("{{&lt; hi &gt;}} {{%", "{{&lt;/* unknown */&gt;}}");
    }
}
