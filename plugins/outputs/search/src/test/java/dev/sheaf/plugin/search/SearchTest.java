package dev.sheaf.plugin.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static TestSite site(String files) {
        return TestSite.of(files).set("plugins.enable", List.of("search"));
    }

    private static String all(BuiltSite built, String kind) {
        return built.files().stream()
                .filter(file -> file.startsWith("sheaf/search/en/" + kind))
                .map(built::text)
                .collect(Collectors.joining());
    }

    @Test
    void whatALayoutPrintsIsIndexedButNotItsNavigation() {
        BuiltSite built = site("""
    -- layouts/single.html --
    <header>banner</header><main><nav>menu</nav><h1>{{ .Title }}</h1><p>{{ .Params.room }}</p>
    {{ .Content }}<p class=related>elsewhere</p>{{ partial "search/box" . }}</main>
    -- content/a.md --
    ---
    title: A "b"
    room: attic
    ---
    ## Deep
    down
    -- content/b.md --
    ---
    search: false
    ---
    secret
    """).set("search.exclude", ".related").build().assertSucceeded();
        assertThat(all(built, "page"))
                .contains("\"./a/\"", "A \\\"b\\\"", "[[\"\",\"\",\"attic\"],[\"deep\",\"Deep\",\"down\"]]");
        assertThat(all(built, "")).doesNotContain("secret", "banner", "menu", "elsewhere");
        assertThat(built.files()).contains("sheaf/search.js", "sheaf/search.css");
    }

    @Test
    void badSettingsAreReported() {
        String files = "-- layouts/home.html --\n{{ partial \"search/box\" . }}";
        site(files).set("search.labels.nome", "x").build().assertError("", "did you mean \"none\"");
        site(files).set("search.results", 0).build().assertError("", "search.results");
        site(files).set("search.exclude", "a[").build().assertError("", "not a CSS selector");
    }
}
