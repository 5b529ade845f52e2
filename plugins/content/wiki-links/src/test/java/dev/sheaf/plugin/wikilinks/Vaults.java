package dev.sheaf.plugin.wikilinks;

import dev.sheaf.testkit.TestSite;

/** Sites with the plugin on, below a sub-path, whose pages show only their text. */
final class Vaults {
    static final String SETUP = """
            -- sheaf.toml --
            baseURL = "https://example.org/sub/"
            [plugins]
            enable = ["wiki-links"]
            -- layouts/single.html --
            {{ .Content }}
            -- layouts/list.html --
            {{ .Content }}
            """;

    private Vaults() {}

    static TestSite of(String files) {
        return TestSite.of(SETUP + files);
    }
}
