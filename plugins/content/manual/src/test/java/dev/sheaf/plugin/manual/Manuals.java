package dev.sheaf.plugin.manual;

import dev.sheaf.testkit.TestSite;

/** Sites for the tests. A page is written as its title, a bar and its content. */
final class Manuals {
    static final String BASE = """
            -- sheaf.toml --
            baseURL = "https://example.org/"
            title = "Site"
            plugins.enable = ["manual"]
            disableKinds = ["taxonomy", "term", "rss", "sitemap"]
            markup.goldmark.renderer.unsafe = true
            -- layouts/all.html --
            {{ .Title }}|{{ .Content }}
            """;

    private Manuals() {}

    static TestSite of(String files) {
        return TestSite.of(BASE + files);
    }
}
