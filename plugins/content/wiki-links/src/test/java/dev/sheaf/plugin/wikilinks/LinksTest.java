package dev.sheaf.plugin.wikilinks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.SheafCommand;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
    private static final String TARGET = """
            -- content/Trips/Long Walk.md --
            ---
            aliases: [The Hike]
            ---
            ## Day 1: Rain?
            ### Lunch
            ## Day 2
            ### Lunch
            Soup. ^soup
            ## C++
            ## C#
            """;

    private static String html(String text) {
        return Vaults.of(TARGET + "-- content/a.md --\n" + text)
                .build()
                .assertNoProblems()
                .text("a/index.html");
    }

    @Test
    void aNoteIsFoundByItsNamePathOrAliasInAnyCase() {
        assertThat(html("[[Long Walk]] [[trips/long walk.md]] [[the hike]] [[./Trips/Long Walk|far <away>]]"))
                .isEqualToIgnoringWhitespace("""
                        <p><a href="/sub/trips/long-walk/">Long Walk</a> <a href="/sub/trips/long-walk/">long walk</a>
                        <a href="/sub/trips/long-walk/">the hike</a> <a href="/sub/trips/long-walk/">far &lt;away&gt;</a></p>""");
    }

    @Test
    void headingsAndBlocksGetTheirAnchors() {
        assertThat(html("""
                        ## Here
                        [[Long Walk#Day 1 Rain]] [[Long Walk#Day 2#Lunch|x]] [[Long Walk#^soup]] [[#here]] [[Long Walk#C++|c]]

                        | a |
                        | - |
                        | [[Long Walk#Day 2\\|cell]] |
                        """))
                .contains(
                        "#day-1-rain\">Long Walk &gt; Day 1 Rain<",
                        "#lunch-1\">x<",
                        "#block:soup\">Long Walk<",
                        "href=\"#here\">here<",
                        "#c\">c<",
                        "#day-2\">cell</a></td>");
    }

    @Test
    void aBlockIdBecomesAnAnchorBeforeItsBlock() {
        assertThat(
                        html(
                                "One ^a\n\n- item ^b\n\n> quote\n^c\n\n| h |\n| - |\n| 1 |\n^d\n\n```\ncode ^no\n```\n\n^e\n\n2^10"))
                .contains(
                        "<span id=\"block:a\"></span><p>One</p>",
                        "<span id=\"block:b\"></span>item</li>",
                        "<span id=\"block:c\"></span><blockquote>\n<p>quote</p>",
                        "<span id=\"block:d\"></span><table>",
                        "<span id=\"block:e\"></span><pre>",
                        "code ^no",
                        "2^10")
                .doesNotContain("^d", "^e");
    }

    @Test
    void otherBracketsKeepTheirMeaning() {
        assertThat(
                        html(
                                "`[[code]]` \\[[escaped]] [[1]](https://example.com/) [[2]] [[]] ==marked==\n\n[2]: https://example.net/"))
                .contains(
                        "<code>[[code]]</code> [[escaped]]",
                        "example.com/\">[1]</a>",
                        "[<a href=\"https://example.net/\">2</a>]",
                        "[[]]",
                        "<mark>marked</mark>");
    }

    @Test
    void anOrdinaryLinkFindsANoteByItsNameToo() {
        assertThat(html("[a](Long%20Walk.md#Day%202) [b](../other/) [c](The%20Hike)"))
                .contains("\"/sub/trips/long-walk/#day-2\"", "\"../other/\"", "\"The%20Hike\"");
    }

    @Test
    void withoutThePluginAllStaysText() {
        BuiltSite built = Vaults.of("-- content/a.md --\n[[a]] %%b%% ==c== ^d")
                .file("sheaf.toml", "")
                .build();
        assertThat(built.text("a/index.html")).contains("[[a]] %%b%% ==c== ^d");
    }

    @Test
    void theThemesHooksRenderLinksAndPictures() {
        BuiltSite built = Vaults.of(TARGET + """
                        -- layouts/_markup/render-link.html --
                        LINK({{ .Destination }}, {{ .Text }})
                        -- layouts/_markup/render-image.html --
                        IMAGE({{ .Destination }}, {{ .Text }}, {{ .Attributes.width }}, {{ with .Page.Resources.Get .Destination }}own{{ end }})
                        -- content/files/far.png --
                        -- content/a/near.png --
                        -- content/a/index.md --
                        [[Long Walk|go]] ![[far.png|300]] ![[near.png]]
                        """).build().assertNoProblems();
        assertThat(built.text("a/index.html"))
                .contains(
                        "LINK(/sub/trips/long-walk/, go)",
                        "IMAGE(/files/far.png, far, 300, )",
                        "IMAGE(near.png, near, , own)");
    }

    @Test
    void aHeadingWithALinkIsPlainInTheContents() {
        BuiltSite built = Vaults.of(TARGET + "-- content/i.png --\n-- content/a.md --\n## See [[Long Walk]]![[i.png]]")
                .file("layouts/single.html", "{{ .TableOfContents }}")
                .build();
        assertThat(built.text("a/index.html")).contains(">See Long Walk</a>").doesNotContain("<img");
    }

    @Test
    void aNameThatFitsTwoNotesLeadsToTheNearerOrDrawsAWarning() {
        BuiltSite built = Vaults.of("""
                        -- content/one/Plan.md --
                        -- content/two/deep/Plan.md --
                        -- content/two/b.md --
                        [[Plan]]
                        -- content/a.md --
                        [[Plan]] [[deep/Plan]]
                        """)
                .build()
                .assertWarning("content/a.md:1:1", "fits both one/Plan.md and two/deep/Plan.md", "[[one/Plan]]");
        assertThat(built.problems()).hasSize(1);
        assertThat(built.text("two/b/index.html")).contains("/sub/two/deep/plan/");
        assertThat(built.text("a/index.html")).contains("/sub/one/plan/", "/sub/two/deep/plan/");
    }

    @Test
    void aNoteThatIsNotTranslatedIsFoundInTheDefaultLanguage() {
        BuiltSite built = Vaults.of("""
                        -- content/a.de.md --
                        [[b]] [[c]]
                        -- content/b.md --
                        -- content/b.de.md --
                        -- content/c.md --
                        """)
                .set("languages.en.weight", 1)
                .set("languages.de.weight", 2)
                .build()
                .assertNoProblems();
        assertThat(built.text("de/a/index.html")).contains("\"/sub/de/b/\"", "\"/sub/c/\"");
    }

    @Test
    void whatIsMissingIsReportedAtItsLineAsTheSettingSays() {
        TestSite site = Vaults.of(
                TARGET
                        + "-- content/a.md --\n%%\nx\n%%\n[[Long Wolk]] [[Long Walk#Day 3]]\n![[gone.png]] [[Long Walk#^soap]]");
        BuiltSite built = site.build()
                .assertWarning("content/a.md:4:1", "[[Long Wolk]]", "did you mean \"Long Walk\"")
                .assertWarning("content/a.md:4:15", "a heading that content/Trips/Long Walk.md lacks", "Day 2")
                .assertWarning("content/a.md:5:1", "![[gone.png]]")
                .assertWarning("content/a.md:5:15", "did you mean \"^soup\"");
        assertThat(built.text("a/index.html")).contains("<span class=\"sheaf-wiki-missing\">Long Wolk</span>");
        site.set("wikiLinks.missing", "error").build().assertError("content/a.md:4:1");
        site.set("wikiLinks.missing", "ignore").build().assertNoProblems();
        site.set("wikiLinks.missing", "eror").build().assertError("", "did you mean \"error\"");
    }

    @Test
    void checkFailsOnABrokenWikiLinkAndGoesOn(@TempDir Path folder) {
        TestSite.in(folder, Vaults.SETUP + "-- content/a.md --\n[[Nowhere]]\n[b](/sub/b/) `[[code]]` %%[[hidden]]%%");
        assertThat(SheafCommand.run(1, folder, Map.of(), "check"))
                .contains("content/a.md:1:1: error: the wiki link [[Nowhere]]", "content/a.md:2:")
                .doesNotContain("code", "hidden");
    }

    @Test
    void aRebuildFollowsTheNotesThatLinksName(@TempDir Path folder) {
        TestSite site = TestSite.in(folder, Vaults.SETUP + """
                -- content/a.md --
                [[b#Part]] [[c]] ![[b#Part]] ![[p.png]]
                -- content/b.md --
                ## Part
                old
                -- content/files/p.png --
                -- content/other.md --
                [[a]]
                """);
        site.build().assertSucceeded();
        assertThat(site.build().assertRendered(0).files()).contains("files/p.png");
        site.file("content/b.md", "## Part {#moved}\nnew").file("content/deep/c.md", "");
        assertThat(site.build().assertNoProblems().text("a/index.html"))
                .contains("/sub/b/#moved", "/sub/deep/c/", "new");
        assertThat(site.file("content/a.md", "%%![[p.png]]%%").build().files()).doesNotContain("files/p.png");
    }

    @Test
    void anyNameIsFoundHoweverItsFilesWereSaved() {
        Random random = new Random(20);
        List<String> words =
                List.of("Café", "Größe", "a.b", "R&D", "it's", "(1)", "東京", "100%", "_x_", "کتاب", "2024-01-02");
        TestSite site = Vaults.of("");
        List<String> names = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            names.add(
                    words.get(random.nextInt(words.size())) + " " + i + " " + words.get(random.nextInt(words.size())));
        }
        for (int i = 0; i < names.size(); i++) {
            String next = names.get((i + 1) % names.size());
            String written =
                    Normalizer.normalize(random.nextBoolean() ? next.toLowerCase(Locale.ROOT) : next, form(random));
            String text = "---\nurl: n" + i + "/\n---\n## Teil Ä\n[[" + written + "#teil ä|next]]\n";
            site.file(
                    Normalizer.normalize("content/f " + random.nextInt(3) + "/" + names.get(i) + ".md", form(random)),
                    (random.nextBoolean() ? "\uFEFF" : "") + text.replace("\n", random.nextBoolean() ? "\r\n" : "\n"));
        }
        BuiltSite built = site.build().assertNoProblems();
        for (int i = 0; i < names.size(); i++) {
            assertThat(built.text("n" + i + "/index.html"))
                    .contains("<a href=\"/sub/n" + (i + 1) % names.size() + "/#teil-%C3%A4\">next</a>");
        }
    }

    private static Normalizer.Form form(Random random) {
        return random.nextBoolean() ? Normalizer.Form.NFC : Normalizer.Form.NFD;
    }
}
