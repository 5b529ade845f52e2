package dev.sheaf.plugin.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.core.cli.Cli;
import dev.sheaf.testkit.TestSite;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuthoringTest {
    /** Runs the command line, checks its exit code, and returns all that it printed. */
    private static String sheaf(int code, Path folder, String... words) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(text, true, StandardCharsets.UTF_8);
        Map<String, String> variables =
                Map.of("XDG_CACHE_HOME", folder.resolve(".cache").toString());
        assertThat(new Cli(folder, variables, out, out, false).run(words))
                .as("%s", text)
                .isEqualTo(code);
        return text.toString(StandardCharsets.UTF_8);
    }

    private static String run(int code, TestSite site, String line) {
        return sheaf(code, site.folder(), line.split(" "));
    }

    private static String read(TestSite site, String path) throws IOException {
        return Files.readString(site.folder().resolve(path));
    }

    @Test
    void aNewSiteTakesADraftAndOverwritesNothing() throws IOException {
        TestSite site = TestSite.of("");
        run(0, site, "new site blog");
        assertThat(run(1, site, "new site blog --force")).contains("holds a site already");
        run(0, site, "new posts/my-trip/index.md -s blog");
        assertThat(read(site, "blog/content/posts/my-trip/index.md")).contains("title: \"My Trip\"", "draft: true");
        assertThat(run(1, site, "new content posts/my-trip/index.md -s blog")).contains("nothing was written");
        assertThat(run(0, site, "list drafts -s blog"))
                .contains("content/posts/my-trip/index.md,,My Trip,")
                .doesNotContain("Welcome");
    }

    @Test
    void aThemesFolderArchetypeGoesToTheLanguagesFolder() throws IOException {
        TestSite site = TestSite.of("""
                -- sheaf.toml --
                theme = "t"
                [languages.en]
                contentDir = "content/en"
                [languages.de]
                contentDir = "content/de"
                title = "Reisen"
                -- themes/t/archetypes/trip/index.md --
                {{ .Name }} {{ .Type }} {{ site.Title }} {{< map >}}
                -- themes/t/archetypes/trip/route.txt --
                {{ .Name }}
                """);
        run(0, site, "new content -k trip content/de/posts/rom");
        assertThat(read(site, "content/de/posts/rom/index.md")).isEqualTo("rom trip Reisen {{< map >}}\n");
        assertThat(read(site, "content/de/posts/rom/route.txt")).isEqualTo("{{ .Name }}\n");
    }

    @Test
    void metricsCountEveryPageOfAnUnchangedSite() {
        TestSite site = TestSite.of("""
                -- content/a.md --
                -- content/b.md --
                -- layouts/single.html --
                {{ partial "foot" . }}
                -- layouts/_partials/foot.html --
                foot
                """);
        run(0, site, "--templateMetrics --templateMetricsHints");
        assertThat(run(0, site, "--templateMetrics --templateMetricsHints"))
                .contains(" 2  layouts/single.html", " 2  layouts/_partials/foot.html  (same result");
    }

    @Test
    void anImportedJekyllSiteKeepsItsUrls() throws IOException {
        TestSite site = TestSite.of("""
                -- old/_config.yml --
                url: https://example.org
                baseurl: /blog
                -- old/_posts/2020-01-02-one.md --
                ---
                title: 'Say "one"'
                categories: news
                redirect_from: /first/
                ---
                [two]({{ site.baseurl }}{% post_url 2020-02-03-two %}) {% raw %}{{< kept >}}{% endraw %}
                {% include ad.html %}
                -- old/_posts/2020-02-03-two.md --
                Two
                -- old/assets/a.txt --
                a
                """);
        assertThat(run(0, site, "import jekyll old new")).contains("2020-01-02-one.md:7:1: {% include ad.html %}");
        site.file("new/layouts/single.html", "{{ .Content }}").file("new/layouts/list.html", "list");
        site.file("new/sheaf.yaml", read(site, "new/sheaf.yaml").replace("theme: \"journal\"\n", ""));
        run(0, site, "-s new");
        assertThat(read(site, "new/public/news/2020/01/02/one.html"))
                .contains("href=\"/blog/2020/02/03/two.html\"", "{{&lt; kept &gt;}}");
        assertThat(read(site, "new/public/first/index.html")).contains("/blog/news/2020/01/02/one.html");
        assertThat(read(site, "new/public/assets/a.txt")).isEqualTo("a\n");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "its editor is a shell script")
    void theEditorGetsTheNewPageAndItsFailureLosesNothing(@TempDir Path folder) throws IOException {
        TestSite site = TestSite.in(folder, "")
                .file("sheaf.toml", "")
                .file("archetypes/trip/a.txt", "")
                .file("archetypes/trip/index.md", "Text\n")
                .file("my editor", "#!/bin/sh\necho edited >> \"$1\"\n");
        Path editor = site.folder().resolve("my editor");
        assertThat(editor.toFile().setExecutable(true)).isTrue();
        sheaf(0, site.folder(), "new", "trip/a b", "--editor", editor.toString());
        assertThat(read(site, "content/trip/a b/index.md")).isEqualTo("Text\nedited\n");
        assertThat(sheaf(1, folder, "new", "b.md", "--editor", "no-such-editor"))
                .contains("cannot start the editor");
        assertThat(sheaf(1, folder, "new", "c.md", "--editor", "false")).contains("ended with code 1");
        assertThat(site.folder().resolve("content/b.md")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"toml", "yaml", "json"})
    void aFoldersNameStaysTextInTheConfig(String format) {
        TestSite site = TestSite.of("");
        String name = "Zoë's \"a\\b\": #1";
        sheaf(0, site.folder(), "new", "site", name, "--format", format);
        assertThat(TestSite.in(site.folder().resolve(name), "-- config/_default/params.toml --")
                        .build()
                        .assertSucceeded()
                        .site()
                        .title())
                .isEqualTo(name);
    }

    @Test
    void frontMatterQuotesTextAndRepeatsSharedValues() {
        List<String> shared = List.of("no", "2020-01-02");
        Map<String, Object> front = new LinkedHashMap<>();
        front.put("title", "é \"a\"\n\1");
        front.put("date", ZonedDateTime.parse("2020-01-02T03:04:00+01:00"));
        front.put("a: b", Map.of("n", 1L));
        front.put("tags", shared);
        front.put("again", shared);
        front.put("none", null);
        assertThat(Yaml.of(front).lines())
                .containsExactly(
                        "title: \"é \\\"a\\\"\\n\\x01\"",
                        "date: 2020-01-02T03:04:00+01:00",
                        "'a: b':",
                        "  n: 1",
                        "tags: [\"no\", \"2020-01-02\"]",
                        "again: [\"no\", \"2020-01-02\"]",
                        "none: null");
    }
}
