package dev.sheaf.plugin.codeblocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.text.Html;
import dev.sheaf.testkit.Browser;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class CodeBlocksTest {
    private static TestSite site(String text) {
        return TestSite.of("")
                .set("plugins.enable", List.of("code-blocks"))
                .set("disableKinds", List.of("home", "section"))
                .file("layouts/page.html", "<!doctype html><meta charset=utf-8><head></head>{{ .Content }}")
                .file("content/a.md", text);
    }

    private static String html(TestSite site) {
        return site.build().assertNoProblems().text("a/index.html");
    }

    private static String shown(String html) {
        return new Html(html.substring(html.indexOf("<code")).replace("\n", "|").replace("  ", "__"))
                .withoutTags()
                .replaceAll("\\|+$", "");
    }

    @Test
    void aTitleIsReadHoweverTheFenceIsWritten() {
        Random random = new Random(3);
        List<String> titles = List.of("a.py", "my {file}, too.py", "<ü>.py", "src/a=b.py");
        TestSite site = site("");
        for (int i = 0; i < 60; i++) {
            String quote = i % 4 % 3 == 0 && random.nextBoolean() ? "" : random.nextBoolean() ? "\"" : "'";
            List<String> words =
                    new ArrayList<>(List.of("title=" + quote + titles.get(i % 4) + quote, "hl_lines=\"1\""));
            Collections.shuffle(words, random);
            String info = !quote.isEmpty() && random.nextBoolean()
                    ? " {" + String.join(random.nextBoolean() ? "," : " ", words) + "}"
                    : (random.nextBoolean() ? ",ignore," : "\t") + String.join(" ", words);
            String text = "```python" + info + " \nimport os\n```\n";
            site.file("content/p" + i + ".md", random.nextBoolean() ? text : text.replace("\n", "\r\n"));
        }
        BuiltSite built = site.set("markup.highlight.noClasses", false).build().assertNoProblems();
        for (int i = 0; i < 60; i++) {
            assertThat(built.text("p" + i + "/index.html"))
                    .contains("sheaf-code-title\">" + Html.escape(titles.get(i % 4)) + "<", "\"kn\">import", "line hl")
                    .doesNotContain("title=");
        }
    }

    @Test
    void anOpenQuoteDrawsAWarning() {
        site("```py title=\"a\nx\n```").build().assertWarning("content/a.md:1", "cannot read the attributes");
    }

    @Test
    void hiddenLinesAreLeftOut() {
        TestSite rust = site("```rust,ignore\n# fn main() {\n#[a]\n## b\n#\n```");
        assertThat(shown(html(rust))).isEqualTo("#[a]|# b");
        assertThat(shown(html(rust.set("codeBlocks.hideRustLines", false)))).startsWith("# fn main");
        assertThat(shown(html(site("```python,hidelines=!!!\n!!!a\n# b\n```")))).isEqualTo("# b");
    }

    @Test
    void aFileIsIncludedWholeByLinesOrByRegion() {
        String code = "\uFEFFone\r\n  # ANCHOR: x\r\n  two\r\n    three\r\n  # ANCHOR_END: x\r\n";
        Map.of(
                        "file=\"cafe\u0301 2.py\" region=x", "two|__three",
                        "{file=\"/assets/b.py\" lines=\"1,3-4\"}", "one|__two|____three",
                        "file=../assets/b.py lines=4", "three",
                        "file=/assets/b.py", "one|__# ANCHOR: x|__two|____three|__# ANCHOR_END: x")
                .forEach((info, expected) -> {
                    String html = html(site("``` " + info + "\n```")
                            .file("content/café 2.py", code)
                            .file("assets/b.py", code));
                    assertThat(shown(html)).isEqualTo(expected);
                    assertThat(html).contains("language-py").doesNotContain("file=", "sheaf-code-title");
                });
    }

    @Test
    void aWrongInclusionIsAnErrorAtItsFence() {
        Map.of(
                        "file=mian.py", "there is no file content/mian.py",
                        "file=../../main.py", "outside the site's mounted folders",
                        "file=/secret.txt", "outside the site's mounted folders",
                        "file=main.py lines=9", "has no line 9",
                        "file=main.py lines=x", "no range of lines",
                        "file=main.py region=x", "has no region")
                .forEach((info, message) -> site("\n```py " + info + "\n```")
                        .file("content/main.py", "x")
                        .file("secret.txt", "x")
                        .build()
                        .assertError("content/a.md:2", message));
        site("```py file=main.py\n```")
                .file("content/main.py", "x".repeat(2000))
                .set("limits.fileMegabytes", 0.001)
                .build()
                .assertError("content/main.py", "larger than");
    }

    @Test
    void aChangeOfTheFileRendersOnlyThePageThatIncludesIt(@TempDir Path folder) {
        TestSite site = TestSite.in(folder, "")
                .set("plugins.enable", List.of("code-blocks"))
                .set("disableKinds", List.of("home"))
                .file("layouts/page.html", "{{ .Content }}")
                .file("content/a.md", "```text file=/assets/a.txt\n```")
                .file("content/b.md", "```text\nb\n```")
                .file("assets/a.txt", "old");
        site.build().assertNoProblems();
        BuiltSite again = site.file("assets/a.txt", "newer").build().assertRendered(1);
        assertThat(shown(again.text("a/index.html"))).isEqualTo("newer");
        assertThat(again.files()).contains("sheaf/code-copy.js");
    }

    @Test
    void whatAThemeMakesOfCodeIsKept() {
        String hook = "layouts/_markup/render-codeblock.html";
        TestSite site = site("```py title=a.py\nx\n```");
        assertThat(html(site.file(hook, "<pre class=theirs><code>{{ .Inner }}</code></pre>")))
                .contains("sheaf-code-title\">a.py", "class=theirs");
        assertThat(html(site.file(hook, "<b>{{ .Attributes.title }}</b><code>{{ .Inner }}</code>")))
                .containsOnlyOnce("a.py");
        assertThat(html(site.file(hook, "<svg>{{ .Inner }}</svg>"))).doesNotContain("sheaf");
    }

    @Test
    void aPageWithoutButtonsLoadsNoScript() {
        assertThat(html(site("```py title=a.py copy=false\nx\n```")))
                .contains("code-blocks.css")
                .doesNotContain("<script");
        assertThat(html(site("```py\nx\n```").set("codeBlocks.copy", false))).doesNotContain("sheaf");
    }

    @Test
    void theButtonCopiesTheCodeWithoutItsLineNumbers() throws IOException {
        String code = "if a < 1:\n    pass";
        try (Browser browser = Browser.start()) {
            browser.serve(site("```py linenums=\"7\"\n" + code + "\n```\n```py linenos=inline\n" + code + "\n```")
                    .file("layouts/page.html", "<!doctype html><head></head>{{ .Content }}<textarea></textarea>")
                    .set("codeBlocks.labels.copied", "Got it")
                    .build()
                    .assertNoProblems());
            browser.open("/a/");
            assertThat(browser.find(".sheaf-code").getText()).contains("8");
            for (String frame : List.of(".sheaf-code", ".sheaf-code + .sheaf-code")) {
                browser.find(frame + " button").click();
                browser.await("$('" + frame + " button').textContent", "Got it");
                Keys command = System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;
                browser.find("textarea").sendKeys(Keys.chord(command, "v"));
            }
            browser.await("$('textarea').value", code + code);
        }
    }
}
