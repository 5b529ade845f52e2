package dev.sheaf.plugin.wikilinks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import org.junit.jupiter.api.Test;

class EmbedsTest {
    @Test
    void attachmentsAreFoundByNameAndShownByKind() {
        BuiltSite built = Vaults.of("""
                        -- content/Attachments/My photo.jpg --
                        -- content/Attachments/talk.ogg --
                        -- content/Attachments/clip.mp4 --
                        -- content/Attachments/paper.pdf --
                        -- content/Attachments/data.zip --
                        -- static/img/logo.png --
                        -- content/notes/a.md --
                        ![[my photo.jpg|300]] ![[My photo.jpg#wide|A view|100x50]] ![Old|20](My%20photo.jpg) ![1984](My%20photo.jpg)
                        ![[talk.ogg]] ![[clip.mp4|640]] ![[paper.pdf#height=400]] [[paper.pdf#page=3]] ![[data.zip]] ![[logo.png]]
                        """).build().assertNoProblems();
        String photo = "<img src=\"/sub/Attachments/My%20photo.jpg";
        assertThat(built.text("notes/a/index.html"))
                .contains(
                        photo + "\" alt=\"my photo\" width=\"300\">",
                        photo + "#wide\" alt=\"A view\" width=\"100\" height=\"50\">",
                        photo + "\" alt=\"Old\" width=\"20\">",
                        photo + "\" alt=\"1984\">",
                        "<audio class=\"sheaf-wiki-media\" src=\"/sub/Attachments/talk.ogg\"",
                        "src=\"/sub/Attachments/clip.mp4\" width=\"640\"",
                        "width=\"100%\" height=\"400\"",
                        "<a href=\"/sub/Attachments/paper.pdf#page=3\">paper.pdf</a>",
                        "<a href=\"/sub/Attachments/data.zip\">data.zip</a>",
                        "src=\"/sub/img/logo.png\"");
        assertThat(built.files()).contains("Attachments/My photo.jpg", "Attachments/talk.ogg", "Attachments/data.zip");
    }

    @Test
    void aNoteASectionOrABlockIsEmbedded() {
        BuiltSite built = Vaults.of("""
                        -- content/b.md --
                        Top.

                        ## One
                        First[^n] [ref], see [[#Two]].
                        ### Inner
                        Deeper.
                        ## Two
                        - outer
                        \t- inner ^item
                        \t\t- child
                        - sibling

                        [ref]: https://example.com/
                        [^n]: The note.
                        -- content/section.md --
                        ## One
                        Before ![[b#One]] after [[b]]
                        -- content/item.md --
                        ![[b#^item]]
                        -- content/whole.md --
                        ![[b]]
                        """).build().assertNoProblems();
        assertThat(built.text("section/index.html"))
                .contains(
                        "<h2 id=\"one\">",
                        "<p>Before </p>",
                        "<h2 id=\"embed1:one\">",
                        "Deeper.",
                        "href=\"#embed1:fn:1\"",
                        "<li id=\"embed1:fn:1\">",
                        "https://example.com/",
                        "href=\"/sub/b/#two\"",
                        "after <a href=\"/sub/b/\">b</a></p>")
                .doesNotContain("Top.", "outer");
        assertThat(built.text("item/index.html"))
                .contains("inner\n<ul>\n<li>child")
                .doesNotContain("outer", "sibling");
        assertThat(built.text("whole/index.html")).doesNotContain("<p><section").contains("Top.", "sibling");
    }

    @Test
    void aCircleEndsInALink() {
        BuiltSite built = Vaults.of("""
                        -- content/a.md --
                        Alpha ![[b]]
                        -- content/b.md --
                        Beta ![[a]]
                        -- content/c.md --
                        ## Source
                        Gamma
                        ## Copy
                        ![[#Source]]
                        """).build().assertWarning("content/b.md:1:6", "![[a]] would hold itself");
        assertThat(built.text("a/index.html")).containsOnlyOnce("Alpha").contains("Beta <a href=\"/sub/a/\">a</a>");
        assertThat(built.text("c/index.html").split("Gamma")).hasSize(3);
    }

    @Test
    void embedsThatMultiplyOrNestTooDeepAreRefused() {
        TestSite wide = Vaults.of("-- content/n3.md --\nend");
        for (int i = 0; i < 3; i++) {
            wide.file("content/n" + i + ".md", ("![[n" + (i + 1) + "]]\n").repeat(10));
        }
        wide.build().assertError("content/n0.md:", "more than 1000 notes");
        TestSite deep = Vaults.of("-- content/n21.md --\nend");
        for (int i = 0; i < 21; i++) {
            deep.file("content/n" + i + ".md", "![[n" + (i + 1) + "]]");
        }
        assertThat(deep.build()
                        .assertError("content/n0.md:1:1", "more than 20 deep")
                        .problems())
                .hasSize(1);
    }
}
