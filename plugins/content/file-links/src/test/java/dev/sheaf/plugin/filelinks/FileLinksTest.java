package dev.sheaf.plugin.filelinks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileLinksTest {
    private static final String SITE = """
            -- sheaf.toml --
            baseURL = "https://example.org/docs/"
            plugins.enable = ["file-links"]
            disableKinds = ["taxonomy", "term", "rss", "sitemap"]
            markup.goldmark.renderer.unsafe = true
            [[module.mounts]]
            source = "content"
            target = "content"
            [[module.mounts]]
            source = "tools"
            target = "content/reference"
            -- layouts/all.html --
            {{ .Content }}
            -- content/guide/usage.md --
            -- content/guide/Prüfung A.md --
            -- content/guide/My plan.svg --
            -- content/guide/both.svg --
            -- content/both.svg --
            -- content/api/_index.md --
            -- content/trip/index.md --
            -- content/trip/map.pdf --
            -- tools/saw.md --
            -- static/logo.svg --
            """;

    private static String render(String text) {
        return TestSite.of(SITE)
                .file("content/guide/a.md", text)
                .build()
                .assertNoProblems()
                .text("guide/a/index.html");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            usage.md?a=1#flags,       /docs/guide/usage/?a=1#flags
            ./usage.html#flags,       /docs/guide/usage/#flags
            Usage,                    /docs/guide/usage/
            /guide/usage.md,          /docs/guide/usage/
            Pru\u0308fung%20A.md,     /docs/guide/pr%C3%BCfung-a/
            ../api/index.html,        /docs/api/
            ../api/,                  /docs/api/
            ../trip/map.pdf,          /docs/trip/map.pdf
            <My plan.svg>,            /docs/guide/My%20plan.svg
            ../../tools/saw.md,       /docs/reference/saw/
            /logo.svg,                /docs/logo.svg
            /docs/logo.svg,           /docs/logo.svg
            ../both.svg,              ../both.svg
            ../usage/,                ../usage/
            /another-site/,           /another-site/
            missing.md,               missing.md
            usage.pdf,                usage.pdf
            ../../../guide/usage.md,  ../../../guide/usage.md
            https://example.com/a.md, https://example.com/a.md
            """)
    void onlyADeadLinkToAKnownFileIsMended(String written, String url) {
        assertThat(render("[a](" + written + ") ![b](" + written + ")"))
                .contains("href=\"" + url + "\"", "src=\"" + url + "\"");
    }

    @Test
    void rawHtmlIsMendedAndCodeIsNot() {
        assertThat(render("""
                <img SRC=both.svg srcset='missing.svg 1x, both.svg 2x'> `<a href="usage.md">` href="usage.md"

                <script>let a = '<a href="usage.md">'</script>
                """))
                .contains("<img SRC=/docs/guide/both.svg srcset='missing.svg 1x, /docs/guide/both.svg 2x'>")
                .doesNotContain("/usage/");
    }

    @Test
    void aThemesOwnHookIsMendedToo() {
        BuiltSite built = TestSite.of(SITE + """
                -- layouts/_markup/render-link.html --
                <a class="own" href="{{ .Destination }}">{{ .Text }}</a>
                -- content/guide/a.md --
                [a](usage.md)
                """).build();
        assertThat(built.text("guide/a/index.html")).contains("class=\"own\" href=\"/docs/guide/usage/\"");
    }

    @Test
    void aPageIsRenderedAgainOnlyIfItsTargetMoves(@TempDir Path folder) {
        TestSite site =
                TestSite.in(folder, SITE).file("content/guide/a.md", "[a](usage.md) [b](later.md) ![c](both.svg)");
        site.build().assertNoProblems();
        site.file("content/guide/usage.md", "More text").build().assertRendered(1);
        BuiltSite built = site.file("content/guide/usage.md", "---\nslug: use\n---\n")
                .file("content/guide/later.md", "")
                .build()
                .assertRendered(3);
        assertThat(built.text("guide/a/index.html"))
                .contains("/docs/guide/use/", "/docs/guide/later/", "/docs/guide/both.svg");
    }
}
