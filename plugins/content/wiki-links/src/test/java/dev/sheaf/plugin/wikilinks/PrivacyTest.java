package dev.sheaf.plugin.wikilinks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PrivacyTest {
    private static void assertNothingSecret(BuiltSite built) {
        assertThat(built.files())
                .allSatisfy(file -> assertThat(file + built.text(file)).doesNotContainIgnoringCase("secret"));
    }

    @Test
    void nothingPrivateReachesAnyOutput() {
        BuiltSite built = Vaults.of("""
                        -- content/.obsidian/secret.json --
                        -- content/.trash/secret.md --
                        -- content/files/secret1.png --
                        -- content/files/secret2.png --
                        -- content/files/board.canvas --
                        secret
                        -- content/Secret folder/b.md --
                        ---
                        publish: false
                        ---
                        secret ![[secret2.png]]
                        -- content/c.md --
                        ![[a]] ![[b]] ![[board.canvas]]
                        -- content/a.md --
                        # Open %%secret%%

                        Shown %%secret ![[secret1.png]]%% too.
                        %%
                        ## Secret

                        {{< secret >}} <!--more-->
                        %%
                        """)
                .file(
                        "layouts/single.html",
                        "{{ .Title }}|{{ .Content }}{{ .RawContent }}{{ .Summary }}{{ .Plain }}{{ .TableOfContents }}{{ .RenderShortcodes }}")
                .set("plugins.enable", List.of("wiki-links", "manual"))
                .build()
                .assertSucceeded();
        assertThat(built.text("a/index.html")).startsWith("Open|").contains("Shown too.");
        assertThat(built.text("index.xml")).contains("Shown too.");
        assertNothingSecret(built);
    }

    @Test
    void textThatAShortcodeBringsLosesItsCommentsToo() {
        BuiltSite built = Vaults.of("""
                        -- layouts/_shortcodes/part.html --
                        Shown %%secret%%
                        -- content/a.md --
                        {{% part %}}
                        """).build().assertNoProblems();
        assertThat(built.text("a/index.html")).contains("Shown");
        assertNothingSecret(built);
    }

    @Test
    void aCommentOnALineOfItsOwnLeavesTheBlockAroundItWhole() {
        BuiltSite built = Vaults.of(
                        "-- content/a.md --\n| h |\n| - |\n%%x%%\n| 1 |\n\n- a\n%%\n- x\n%%\n- b\n\nc %%x%% \nd")
                .build();
        assertThat(built.text("a/index.html")).contains("<td>1</td>", "<li>a</li>\n<li>b</li>", "<p>c\nd</p>");
    }

    @Test
    void aCommentThatNeverEndsHidesTheRestAndSaysSo() {
        BuiltSite built = Vaults.of("-- content/a.md --\n100\\%\\%\nand %% secret\n\nsecret")
                .build()
                .assertWarning("content/a.md:2:5", "never ends");
        assertThat(built.text("a/index.html")).contains("100%%");
        assertNothingSecret(built);
    }

    @Test
    void tooManyCommentsThatEndInCodeAreRefused() {
        Vaults.of("-- content/a.md --\n" + "%%`%%`a`\n\n".repeat(60))
                .build()
                .assertError("content/a.md:", "more than 50 comments");
    }

    @Test
    void onlyFilesThatAPageNamesArePublishedUnlessAllAreAskedFor() {
        TestSite site = Vaults.of("""
                        -- content/a/raw.png --
                        -- content/a/plain.png --
                        -- content/a/unused.png --
                        -- content/a/index.md --
                        <img src="raw.png"> ![x](plain.png)
                        """).set("markup.goldmark.renderer.unsafe", true);
        assertThat(site.build().files()).contains("a/raw.png", "a/plain.png").doesNotContain("a/unused.png");
        assertThat(site.set("wikiLinks.attachments", "all").build().files()).contains("a/unused.png");
    }

    @Test
    void whateverACommentHoldsItGoesAndCodeStays() {
        Random random = new Random(20);
        List<String> inside = List.of(
                "secret", " ", "\n", "\n\n", "`", "\n```\n", "\n~~~\n", "\n> ", "\n- ", "\n    ", "[[", "]]", "<!--",
                "<div>", "|", "\\", "% ");
        List<String> places =
                List.of("text @ text", "@", "## Head @", "- item @", "> quote @", "| a |\n| - |\n| \\| @ |", "*a @ b*");
        List<String> code = List.of(
                "`%%kept%%`",
                "```\n%%kept%%\n```",
                "> ~~~\n> %%kept%%\n> ~~~",
                "text\n\n    %%kept%%",
                "| a |\n| - |\n| \\|\\|\\|\\|\\| `%%kept%%` |");
        TestSite site = Vaults.of("")
                .file("layouts/single.html", "{{ .Content }}{{ .RawContent }}")
                .set("markup.goldmark.renderer.unsafe", true);
        int pages = 150;
        for (int page = 0; page < pages; page++) {
            StringBuilder text = new StringBuilder("Start\n\n");
            for (int block = 0; block < 4; block++) {
                String comment = random.ints(6, 0, inside.size())
                        .mapToObj(inside::get)
                        .collect(Collectors.joining("secret", "%%", "%%"));
                text.append(places.get(random.nextInt(places.size())).replace("@", comment))
                        .append("\n\n");
                text.append(code.get(random.nextInt(code.size()))).append("\n\n");
            }
            site.file("content/p" + page + ".md", text.toString().replace("\n", random.nextBoolean() ? "\r\n" : "\n"));
        }
        BuiltSite built = site.build().assertNoProblems();
        assertNothingSecret(built);
        for (int page = 0; page < pages; page++) {
            assertThat(built.text("p" + page + "/index.html").split("%%kept%%", -1))
                    .as("page %d", page)
                    .hasSize(9);
        }
    }
}
