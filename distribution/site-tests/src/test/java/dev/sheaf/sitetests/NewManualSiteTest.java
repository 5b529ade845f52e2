package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.SheafCommand;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code sheaf new site --manual} writes builds as it is. */
class NewManualSiteTest {
    private final TestSite files = TestSite.of("""
            -- my docs/README.md --
            # Welcome
            Read [this](guide/setup.md#set-up)
            and [[setup]].
            -- my docs/SUMMARY.md --
            - [First steps](guide/setup.md)
            -- my docs/guide/setup.md --
            # Set up %%private title%%
            <img src="plan.svg" alt="A plan">

            {{#include note.md}}
            -- my docs/guide/note.md --
            Included. %%private note%%
            -- my docs/guide/plan.svg --
            """);

    private String sheaf(int code, String... words) {
        Path folder = files.folder();
        return SheafCommand.run(
                code, folder, Map.of("XDG_CACHE_HOME", folder.resolve(".cache").toString()), words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"toml", "yaml", "json"})
    void itBuildsWithoutAWarningOrADeadLink(String format) {
        sheaf(0, "new", "site", "site", "--manual", "my docs", "--format", format);
        assertThat(sheaf(0, "check", "-s", "site")).doesNotContain("warning");
        sheaf(0, "build", "-s", "site");
        assertThat(files.folder().resolve("site/public/guide/setup/index.html"))
                .content()
                .containsOnlyOnce("<h1")
                .contains("First steps", "src=\"/guide/plan.svg\"", "Included.")
                .doesNotContain("private");
        assertThat(files.folder().resolve("site/public/index.html")).content().doesNotContain("<br>");
    }

    @Test
    void aMissingAnchorIsReportedWhereTheLinkIsWritten() {
        files.file("my docs/README.md", "# Welcome\n\n[a](guide/setup.md#gone)\n");
        sheaf(0, "new", "site", "site", "--manual", "my docs");
        assertThat(sheaf(1, "check", "-s", "site")).contains("README.md:3:5: error", "#gone");
    }

    @Test
    void aVaultBreaksLinesUnlessItsSettingsSayOtherwise() {
        files.file(".obsidian/app.json", "{}");
        sheaf(0, "new", "site", "one", "--manual", "my docs");
        assertThat(files.folder().resolve("one/sheaf.toml")).content().contains("hardWraps = true");
        files.file(".obsidian/app.json", "{\"strictLineBreaks\": true}");
        sheaf(0, "new", "site", "two", "--manual", "my docs");
        assertThat(files.folder().resolve("two/sheaf.toml")).content().contains("hardWraps = false");
    }

    @Test
    void anMdBookGivesItsTitleAndLanguage() {
        assertThat(sheaf(0, "new", "site", "plain", "--manual", "my docs")).contains("defaultContentLanguage");
        files.file("book.toml", "[book]\ntitle = 'The \"Guide\"'\nlanguage = 'fa'\nsrc = 'my docs'\n");
        assertThat(sheaf(0, "new", "site", "site", "--manual", "my docs")).doesNotContain("defaultContentLanguage");
        sheaf(0, "build", "-s", "site");
        assertThat(files.folder().resolve("site/public/index.html"))
                .content()
                .contains("lang=\"fa\" dir=\"rtl\"", "The \"Guide\"");
    }

    @Test
    void singleDollarsHoldAFormulaButNoPriceOrVariable() {
        List<String> texts = List.of("$5 or $10", "$5-$10", "5$/10$", "$HOME/$USER", "$A/${B}", "$ x $");
        files.file(
                "my docs/README.md",
                "# Welcome\n\n$e^x$ is one.\n\n$5 for `a$`\n\n\\$y\\$\n\n" + String.join("\n\n", texts));
        sheaf(0, "new", "site", "site", "--manual", "my docs");
        sheaf(0, "build", "-s", "site");
        assertThat(files.folder().resolve("site/public/index.html"))
                .content()
                .containsOnlyOnce("class=\"katex\"")
                .contains("<msup>", "<code>a$</code>", "<p>$y$</p>")
                .contains(texts);
    }

    @Test
    void aWrongCallWritesNothing() {
        assertThat(sheaf(1, "new", "site", "my docs/site", "--manual", "my docs"))
                .contains("in the manual's folder");
        assertThat(sheaf(1, "new", "site", "site", "--manual", "docs")).contains("no such folder", "--manual");
        assertThat(sheaf(2, "new", "site", "site", "--manual", "my docs", "--photos", "my docs"))
                .contains("one of them");
        assertThat(files.folder().resolve("site")).doesNotExist();
    }
}
