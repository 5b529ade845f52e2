package dev.sheaf.plugin.untranslated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UntranslatedTest {
    private static final String SITE = """
    -- config.toml --
    baseURL = "https://example.org/"
    plugins.enable = ["untranslated"]
    disableKinds = ["taxonomy", "term"]
    markup.goldmark.extensions.typographer.quotesByLanguage = true
    [languages.en]
    [languages.de]
    -- layouts/all.html --
    <html><head><link rel="canonical" href="{{ .Permalink }}"></head><body><main><article class="a" lang="x">
    {{- .Title }}{{ .Content }}{{ range .Resources.ByType "page" }}{{ .Content }}{{ end }}</article></main></body></html>
    -- content/_index.md --
    Welcome
    -- content/docs/_index.md --
    {"title": "Docs"}
    -- content/docs/setup/index.md --
    {"title": "Setup", "aliases": ["/old/"]}
    Say "go" to {{< ref "/docs/done" >}} and {{< ref "/about" >}}.
    -- content/docs/setup/step.md --
    Inner step
    -- content/docs/done.md --
    -- content/docs/done.de.md --
    Sag "los"
    -- content/about.md --
    {"translationKey": "about"}
    -- content/wir.de.md --
    {"translationKey": "about"}
    -- content/moved.md --
    {"url": "/elsewhere/"}
    -- content/local.md --
    {"sites": {"matrix": {"languages": ["en"]}}}
    """;

    @Test
    void aMissingPageHasTheOriginalsTextUnderAnyTheme() {
        BuiltSite built = TestSite.of(SITE).build().assertNoProblems();
        assertThat(built.text("de/docs/setup/index.html"))
                .containsSubsequence(
                        "<link rel=\"canonical\" href=\"https://example.org/docs/setup/\"></head>",
                        "<article class=\"a\" lang=\"en\" dir=\"ltr\"><p class=\"sheaf-untranslated\"",
                        "lang=\"de\"",
                        "noch nicht übersetzt",
                        "&ldquo;go&rdquo;",
                        "https://example.org/de/docs/done/",
                        "https://example.org/about/",
                        "Inner step");
        assertThat(built.text("de/docs/done/index.html")).contains("„los“").doesNotContain("untranslated");
        assertThat(built.text("de/docs/index.html")).contains("Docs").doesNotContain("untranslated");
        assertThat(built.text("de/index.html")).contains("übersetzt", "href=\"https://example.org/de/\"");
        assertThat(built.text("docs/setup/index.html")).doesNotContain("untranslated");
        assertThat(built.text("old/index.html")).doesNotContain("/de/");
        assertThat(built.files())
                .contains("elsewhere/index.html", "de/elsewhere/index.html")
                .doesNotContain("de/about/index.html", "de/local/index.html", "de/old/index.html");
    }

    @Test
    void feedsAndSearchEnginesKnowOnlyTheOriginal() {
        BuiltSite built = TestSite.of(SITE)
                .set("plugins.enable", List.of("untranslated", "seo", "json-feed"))
                .set("seo.addMissing", true)
                .set("outputs.home", List.of("html", "rss", "jsonfeed"))
                .file("layouts/section.rss.xml", """
                    <rss><channel>{{ range .Pages }}<item><link>{{ .Permalink }}</link></item>{{ end }}</channel></rss>""")
                .build()
                .assertNoProblems();
        for (String file :
                List.of("de/index.xml", "de/docs/index.xml", "de/feed.json", "de/sitemap.xml", "en/sitemap.xml")) {
            assertThat(built.text(file)).as(file).contains("/de/docs/done/").doesNotContain("/de/docs/setup/");
        }
        assertThat(built.text("docs/setup/index.html")).doesNotContain("hreflang");
        assertThat(built.text("de/docs/setup/index.html"))
                .contains("\"og:url\" content=\"https://example.org/docs/setup/\"");
    }

    @Test
    void pathsChooseThePagesAndAHeadGetsItsMissingLink() {
        BuiltSite built = TestSite.of(SITE)
                .set("untranslated.paths", List.of("docs/**"))
                .file("layouts/all.html", "<head><title>T</title></head><body>{{ .Content }}")
                .build()
                .assertNoProblems();
        assertThat(built.files()).doesNotContain("de/elsewhere/index.html");
        assertThat(built.text("de/docs/setup/index.html"))
                .contains("/docs/setup/\"></head><body lang=\"en\" dir=\"ltr\"><p class=\"sheaf-untranslated\"");
    }

    @Test
    void aRebuildFollowsAnEditAndANewTranslation(@TempDir Path folder) {
        TestSite site = TestSite.in(folder, SITE);
        site.build().assertNoProblems();
        BuiltSite edited = site.file("content/docs/_index.md", "{\"title\": \"Docs\"}\nNow with text")
                .build();
        assertThat(edited.text("de/docs/index.html")).contains("übersetzt", "Now with text");
        assertThat(edited.text("de/sitemap.xml")).doesNotContain("/de/docs/<");

        BuiltSite translated =
                site.file("content/docs/setup/index.de.md", "Einrichten").build();
        assertThat(translated.text("de/docs/setup/index.html")).doesNotContain("untranslated");
        assertThat(translated.text("de/index.xml")).contains("/de/docs/setup/");
        assertThat(translated.text("en/sitemap.xml")).contains("/de/docs/setup/");
    }
}
