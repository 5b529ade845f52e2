package dev.sheaf.plugin.diagrams;

import dev.sheaf.testkit.TestSite;

/** The site that these tests start from, under a Go layout with a hook of its own for code. */
final class Sites {
    static final String FILES = """
            -- sheaf.toml --
            baseURL = "http://localhost/docs/"
            [plugins]
            enable = ["diagrams"]
            -- layouts/page.html --
            <!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,"></head><body>{{ .Content }}</body></html>
            -- layouts/home.html --
            {{ range site.RegularPages }}{{ .Plain }}{{ end }}
            -- layouts/_markup/render-codeblock.html --
            <pre class="theme">{{ .Inner }}</pre>
            """;

    private Sites() {}

    /** Its page {@code a} has no front matter, so the text's lines are the file's. */
    static TestSite with(String text) {
        return TestSite.of(FILES).file("content/a.md", text);
    }

    static String fence(String info, String code) {
        return "```" + info + "\n" + code + "\n```\n";
    }
}
