package dev.sheaf.plugin.wikilinks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import java.util.List;
import org.junit.jupiter.api.Test;

class PropertiesTest {
    @Test
    void obsidiansFrontMatterMakesNoJunk() {
        BuiltSite built =
                Vaults.of("""
                        -- content/My Note.md --
                        ---
                        aliases: ["Other: name", null, 1984, /old/]
                        tags: ["#walks", null, ""]
                        cssclasses: [wide]
                        permalink:
                        ---
                        -- content/b.md --
                        ---
                        aliases:
                        tags: "#walks #food, rain"
                        ---
                        [[Other: name]] [[1984]]
                        """).set("disableKinds", List.of("rss")).build().assertNoProblems();
        assertThat(built.files())
                .containsExactly(
                        "b/index.html",
                        "categories/index.html",
                        "index.html",
                        "my-note/index.html",
                        "old/index.html",
                        "tags/food/index.html",
                        "tags/index.html",
                        "tags/rain/index.html",
                        "tags/walks/index.html");
        assertThat(built.page("/my-note").title()).isEqualTo("My Note");
    }

    @Test
    void aPermalinkIsTheUrlEvenOfTheHomePageOrOfAFoldersList() {
        BuiltSite built = Vaults.of("""
                        -- content/Start.md --
                        ---
                        permalink: /
                        ---
                        Welcome %%secret%% to [[Intro]]
                        -- content/Bases/Intro.md --
                        ---
                        permalink: bases
                        ---
                        Back to [[Start]]
                        """).build().assertNoProblems();
        assertThat(built.text("index.html")).contains("Welcome to <a href=\"/sub/bases/\">");
        assertThat(built.text("bases/index.html")).contains("Back to <a href=\"/sub/\">");
        assertThat(built.files()).contains("bases/contents/index.html").doesNotContain("start/index.html");
    }

    @Test
    void aPermalinkThatCannotBeUsedIsReported() {
        Vaults.of("""
                        -- content/_index.md --
                        -- content/a.md --
                        ---
                        permalink: /
                        ---
                        -- content/b.md --
                        ---
                        permalink: https://example.com/b
                        ---
                        """)
                .build()
                .assertWarning("content/a.md:2", "cannot be the home page", "content/_index.md")
                .assertWarning("content/b.md:2", "no path in this site");
    }
}
