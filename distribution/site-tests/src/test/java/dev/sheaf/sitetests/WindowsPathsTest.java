package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.SheafCommand;
import dev.sheaf.testkit.SimulatedDisk;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives, and names that only Windows refuses. The site lies on {@code C:}. */
class WindowsPathsTest {
    private static final String SITE = """
            -- hugo.toml --
            baseURL = "https://example.org/"
            disableKinds = ["rss", "sitemap"]
            -- layouts/all.html --
            {{ .Title }}
            -- content/a.md --
            {"title": "A"}
            """;

    private final TestSite site = SimulatedDisk.WINDOWS.site(SITE);

    private String sheaf(int code, String... words) {
        return SheafCommand.run(code, site.folder(), Map.of("XDG_CACHE_HOME", "D:\\cache"), words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"D:\\looks\\dusk", "D:/looks/dusk"})
    void aModuleMayLieOnAnotherDrive(String path) {
        site.file("D:/looks/dusk/layouts/home.html", "dusk")
                .file("D:/looks/dusk/config/_default/params.toml", "a = 1")
                .set("module.imports", List.of(Map.of("path", path)));
        assertThat(site.build().assertNoProblems().text("index.html")).isEqualTo("dusk");

        site.file("D:/looks/dusk/layouts/home.html", "{{ end }}")
                .build()
                .assertError("D:/looks/dusk/layouts/home.html:1");
    }

    @Test
    void soMayThemesConfigMountsOutputAndCaches() {
        site.file("D:/themes/dusk/layouts/home.html", "{{ site.Params.word }}")
                .file("D:/settings/_default/params.toml", "word = 'far'")
                .file("D:/more.toml", "theme = 'dusk'\nmodule.mounts = [{source = 'D:\\notes', target = 'content'}]")
                .file("D:/notes/trip/index.md", "{\"title\": \"Trip\"}")
                .file("D:/notes/trip/map.txt", "map");
        String[] words = "--config hugo.toml,D:\\more.toml --configDir D:\\settings --themesDir D:\\themes -d D:\\www"
                .split(" ");

        sheaf(0, words);
        assertThat(site.folder().resolve("D:/www/index.html")).hasContent("far");
        assertThat(site.folder().resolve("D:/www/trip/map.txt")).hasContent("map");

        site.delete("D:/notes/trip");
        sheaf(0, words);
        assertThat(site.folder().resolve("D:/www/trip")).doesNotExist();
    }

    @Test
    void aLinkOutOfAThemeOnAnotherDriveIsNamed() throws IOException {
        site.file("D:/themes/dusk/theme.toml", "").file("C:/mine.toml", "");
        Files.createSymbolicLink(
                site.folder().resolve("D:/themes/dusk/config.toml"),
                site.folder().resolve("C:/mine.toml"));
        site.set("themesDir", "D:\\themes")
                .set("theme", "dusk")
                .build()
                .assertError("D:/themes/dusk/config.toml", "leads outside");
    }

    @ParameterizedTest
    @CsvSource({
        "/wiki/Help:Me, the character :",
        "/C:/x, the character :",
        "/a*b/, the character *",
        "/a|b.html, the character |",
        "/con/, con is the name of a device",
        "/docs/AUX.html, AUX is the name of a device",
        "/etc./, end in a dot",
        "/a /b/, end in a dot or a space"
    })
    void anAliasThatWindowsCannotHoldIsAnErrorThereAlone(String alias, String reason) {
        String page = "{\"title\": \"B\", \"aliases\": [\"" + alias + "\"]}";
        for (int build = 0; build < 2; build++) {
            site.file("content/b.md", page).build().assertError("content/b.md", "on Windows", reason);
        }
        assertThat(site.delete("content/b.md").build().assertNoProblems().files())
                .contains("a/index.html");
        SimulatedDisk.MACOS.site(SITE).file("content/b.md", page).build().assertNoProblems();
    }

    @Test
    void namesThatOnlyBeginLikeADeviceAreWritten() {
        BuiltSite built =
                site.file("content/console.md", "").file("content/com10.md", "").build();
        assertThat(built.assertNoProblems().files()).contains("console/index.html", "com10/index.html");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"publishDir", "cacheDir", "themesDir", "contentDir", "resourceDir", "configDir", "staticDir"})
    void aFolderThatIsNoPathIsNamed(String key) {
        assertThat(sheaf(1, "--set", key + "=what?")).contains("\"what?\" is not a path");
    }

    @Test
    void aSettingThatIsNoPathIsShownAtItsLine() {
        site.file("hugo.toml", "title = 'A'\npublishDir = 'what?'");
        assertThat(sheaf(1)).startsWith("hugo.toml:2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-s what?", "--config what?", "new site what?", "new content what?.md", "check -s what?"})
    void anArgumentThatIsNoPathIsNamed(String words) {
        assertThat(sheaf(1, words.split(" "))).contains("what?", "not a path");
    }

    @Test
    void lookingForAFileThatCannotExistFindsNothing() {
        site.file(
                        "layouts/home.html",
                        "{{ fileExists `a:b?` }} {{ not (resources.Get `https://x.org/a?b`) }} {{ not (site.GetPage `a:b`) }}"
                                + " {{ templates.Exists `a:b` }} {{ (site.GetPage `b`).Content }}")
                .file("content/b.md", "[x](Help:Me) ![y](a.png?v=1|2)");
        assertThat(site.build().assertSucceeded().text("index.html")).startsWith("false true true false <p>");
    }
}
