package dev.sheaf.plugin.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.SheafCommand;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
    @TempDir
    Path folder;

    private String sheaf(int code, String line) {
        return SheafCommand.run(code, folder, Map.of(), line.split(" "));
    }

    private void write(String files) {
        TestSite.in(folder, files);
    }

    @Test
    void aDestinationWithASpaceIsPointedOut() {
        write("""
        -- layouts/all.html --
        {{ .Content }}
        -- static/My photo.jpg --
        -- content/a.md --
        ![x](My photo.jpg) and [y](My notes (2).md#top "Title")
        ![x](</My photo.jpg>) `![x](In code.jpg)` a[i](b + c) \\[z](Is escaped.md)
        """);
        assertThat(sheaf(0, "check").lines().filter(line -> line.matches(".*(warning|hint): .*")))
                .containsExactly(
                        "content/a.md:1:1: warning: this image stays text, since \"My photo.jpg\" has a space",
                        "  hint: write (<My photo.jpg>) or (My%20photo.jpg)",
                        "content/a.md:1:24: warning: this link stays text, since \"My notes (2).md#top\" has a space",
                        "  hint: write (<My notes (2).md#top>) or (My%20notes%20(2).md#top)");
    }

    @Test
    void checkNamesTheSourceLine() {
        write("""
        -- sheaf.toml --
        baseURL = "https://example.org/blog/"
        -- layouts/all.html --
        {{ .Content }}
        <a href="/blog/legal/">legal</a>
        -- content/a.md --
        [ok](../b/#héllo) [out](https://example.com/x) [mail](mailto:a@example.org) [top](#top)
        [gone](/blog/gone/)
        [anchor](/blog/b/#hello)
        [base](/b/)
        ![](no.png)
        -- content/b.md --
        ## Héllo
        -- content/ab.md --
        ---
        slug: b
        ---
        """);
        assertThat(sheaf(1, "check")
                        .lines()
                        .filter(line -> line.matches(".*(error|warning): .*"))
                        .map(line -> line.replaceAll(" (of|lacks|names|leads|has) .*", "")))
                .containsExactlyInAnyOrder(
                        "layouts/all.html:2:10: error: the link \"/blog/legal/\"",
                        "content/a.md:2:8: error: the link \"/blog/gone/\"",
                        "content/a.md:3:10: error: the link \"/blog/b/#hello\"",
                        "content/a.md:4:8: error: the link \"/b/\"",
                        "content/a.md:5:5: error: the image \"no.png\"",
                        "content/a.md:5:1: warning: the image \"no.png\"",
                        "content/ab.md: error: the URL /blog/b/");
    }

    @Test
    void backlinksFollowEditsInIncrementalBuilds() {
        write("""
        -- sheaf.toml --
        plugins.enable = ["check"]
        -- layouts/all.html --
        from:{{ range .Backlinks }}{{ .Path }}{{ end }}
        -- content/a.md --
        [b](../b/) [again](/b/) [self](/a/)
        -- content/b.md --
        -- content/c.md --
        none
        """);
        sheaf(0, "build");
        assertThat(folder.resolve("public/b/index.html")).hasContent("from:/a");
        write("-- sheaf.toml --\nplugins.enable = [\"check\"]\n-- content/c.md --\n[b](/b/)");
        sheaf(0, "build");
        assertThat(folder.resolve("public/b/index.html")).hasContent("from:/a/c");
        assertThat(folder.resolve("public/a/index.html")).hasContent("from:");
        assertThat(sheaf(0, "check")).contains("checked 0 inner links");
    }

    @Test
    void checkFollowsUrlsInCss() {
        write("""
-- sheaf.toml --
-- layouts/home.html --
<link rel="stylesheet" href="{{ (resources.Get "b.css" | fingerprint).RelPermalink }}">
<p style="background: url(inline.png)"><style>p { background: url('block.png') }</style>
-- assets/b.css --
p { color: red }
a { background: URL("asset.png") }
-- static/css/a.css --
@import "lost.css";
/* url(comment.png) */ a::after { content: "url(text.png)"; fill: url(#id) }
a { background: url(../a\\ b.png?v=1#x), url("data:image/svg+xml,<a b='url(c)'/>"), url(//example.com/x.png) }
b { background: url(gone.png) }
-- static/a b.png --
""");
        assertThat(sheaf(1, "check")
                        .lines()
                        .filter(line -> line.contains("error: "))
                        .map(line -> line.replaceAll(":\\d+: error: the link| leads.*", "")))
                .containsExactlyInAnyOrder(
                        "layouts/home.html:2 \"inline.png\"",
                        "layouts/home.html:2 \"block.png\"",
                        "assets/b.css:2 \"asset.png\"",
                        "static/css/a.css:1 \"lost.css\"",
                        "static/css/a.css:4 \"gone.png\"");
    }

    @Test
    void aComputedLinkIsReportedOnceWhereItsEndWasWritten() {
        write("""
-- sheaf.toml --
baseURL = "https://example.org/blog/"
disableKinds = ["taxonomy"]
params.logo = "img/logo.svg"
-- data/css.json --
{
  "main": "main_1.css"
}
-- layouts/_shortcodes/pic.html --
<img alt="x" src="{{ .Get 0 | relURL }}">
-- layouts/all.html --
<link href="{{ site.BaseURL }}css/{{ site.Data.css.main }}"><a href="{{ site.Params.logo | absURL }}"></a>
<a href="/blog/{{ add 1 2 }}/"></a>{{ .Content }}{{ range .RegularPages }}{{ .Content }}{{ end }}
-- content/a.md --
Text
{{< pic "photos/x.png" >}}
-- content/b.md --
-- content/c.md --
-- content/d.md --
""");
        String all = "  seen in a/index.html, b/index.html, c/index.html and 2 more";
        assertThat(sheaf(1, "check").lines().filter(line -> line.matches(".*error: .*|  seen.*")))
                .map(line -> line.replaceAll(": error: the \\w+| leads.*", ""))
                .containsExactly(
                        "content/a.md \"/blog/3/\"",
                        all,
                        "content/a.md:2:10 \"/blog/photos/x.png\"",
                        "  seen in a/index.html, index.html",
                        "data/css.json:2:12 \"https://example.org/blog/css/main_1.css\"",
                        all,
                        "sheaf.toml:3:8 \"https://example.org/blog/img/logo.svg\"",
                        all);
    }

    @Test
    void theEndOfAnInlineImageIsNotTakenForAFileName() {
        write("""
-- sheaf.toml --
-- layouts/page.html --
<img src="data:image/png;base64,{{ print "AA/" "Zz" | safeURL }}">
-- content/a.md --
Sleep (Zz)
""");
        assertThat(sheaf(0, "check")).contains("content/a.md: warning: the image \"data:...\"");
    }

    @Test
    void aLinkThatALayoutMakesOfANameIsReportedOnce() {
        write("""
-- sheaf.toml --
baseURL = "https://example.org/blog/"
-- layouts/all.html --
{{ .Title }}
<link rel="icon" href="{{ "favicon.ico" | absURL }}">
-- content/a.md --
-- content/b.md --
""");
        assertThat(sheaf(1, "check").lines().filter(line -> line.contains("error: ")))
                .singleElement()
                .asString()
                .startsWith("layouts/all.html:2:28: ");
    }
}
