package dev.sheaf.plugin.mounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.Sources;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.OnEveryDisk;
import dev.sheaf.testkit.SimulatedDisk;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@OnEveryDisk
class MountsTest {
    private final Path folder;

    MountsTest(SimulatedDisk disk) {
        folder = disk.create().resolve("home");
    }

    private BuiltSite build(String config, String... files) {
        return site(config, files).build();
    }

    /** A site each of whose files holds its own name. */
    private TestSite site(String config, String... files) {
        TestSite site = TestSite.in(
                folder.resolve("site"), "-- sheaf.toml --\nbaseURL = 'https://example.org/'\n" + config + "\n");
        for (String file : files) {
            site.file(file, file);
        }
        return site;
    }

    private static List<String> tree(BuiltSite built, Component component) {
        return built.service(Sources.class).list(component).stream()
                .map(file -> (file.path() + " " + file.shownAs() + " " + file.language()).strip())
                .toList();
    }

    private Path outside(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), "outside");
    }

    private void link(String name, Path target) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.createSymbolicLink(folder.resolve(name), target);
    }

    @Test
    void theSiteBeatsItsThemesAndTheFirstThemeBeatsTheSecond() {
        var built = build(
                "theme = ['a', 'b']",
                "assets/x",
                "themes/a/assets/x",
                "themes/a/assets/y",
                "themes/b/assets/y",
                "themes/b/assets/z");
        assertThat(tree(built, Component.ASSETS))
                .containsExactly("x assets/x", "y themes/a/assets/y", "z themes/b/assets/z");
    }

    @Test
    void aMountedTreeLosesItsDefaultFolderAndOthersKeepTheirs() {
        var built = build(
                "module.mounts = [{source = 'brand', target = 'static/img'}, {source = 'NOTES', target = 'static/notes.txt'}]",
                "brand/logo",
                "NOTES",
                "static/lost",
                "assets/kept");
        assertThat(built.assertSucceeded().files()).containsExactly("img/logo", "notes.txt");
        assertThat(tree(built, Component.ASSETS)).containsExactly("kept assets/kept");
    }

    @Test
    void aThemeWithMountsLosesAllDefaultFoldersAndFindsTheSitesPackages() {
        var built = site("theme = 'a'", "themes/a/static/lost", "node_modules/lib/x.js")
                .file("themes/a/hugo.toml", "module.mounts = [{source = 'node_modules/lib', target = 'assets/lib'}]")
                .build();
        assertThat(built.files()).isEmpty();
        assertThat(built.service(Sources.class)
                        .find(Component.ASSETS, "lib/x.js")
                        .orElseThrow()
                        .read()
                        .text())
                .isEqualTo("node_modules/lib/x.js");
    }

    @Test
    void theLastStaticFolderWins() {
        var built = build("staticDir = ['a', 'b']\nassetDir = 'src'", "a/x", "a/y", "b/x", "static/z", "src/w");
        assertThat(tree(built, Component.STATIC)).containsExactly("x b/x", "y a/y");
        assertThat(tree(built, Component.ASSETS)).containsExactly("w src/w");
    }

    @Test
    void patternsChooseFiles() {
        var built = build("""
                module.mounts = [
                  {source = 'src', target = 'static/new', files = ['! docs/*', '**.css']},
                  {source = 'src', target = 'static/old', includeFiles = '/**.css', excludeFiles = ['a.css']},
                  {source = 'src', target = 'static/not', files = ['! docs']}]
                """, "src/a.css", "src/b.js", "src/docs/deep/c.css");
        assertThat(built.files()).containsExactly("new/a.css", "not/a.css", "not/b.js", "old/docs/deep/c.css");
    }

    @Test
    void foldersAndMountsGiveFilesALanguage() {
        var built = build("""
                languages = {en = {contentDir = 'content/english'}, fi = {contentDir = 'content/suomi', staticDir = 'fi'}}
                module.mounts = [{source = 'a', target = 'assets', lang = 'FI'}, {source = 'b', target = 'assets', sites.matrix.languages = ['! fi', '**']}]
                """, "content/english/e.txt", "content/suomi/s.txt", "fi/f", "static/shared", "a/a", "b/b");
        assertThat(tree(built, Component.CONTENT))
                .containsExactly("e.txt content/english/e.txt en", "s.txt content/suomi/s.txt fi");
        assertThat(tree(built, Component.STATIC)).containsExactly("f fi/f fi", "shared static/shared");
        assertThat(tree(built, Component.ASSETS)).containsExactly("a a/a fi", "b b/b en");
    }

    @Test
    void leftoversAreSkippedButStaticKeepsDotFiles() {
        var built = build(
                "ignoreFiles = ['\\.tmp$']",
                "content/a.txt",
                "content/a.txt~",
                "content/#a.txt#",
                "content/.hidden/b.txt",
                "content/c.tmp",
                "static/.DS_Store",
                "static/Thumbs.db",
                "static/._a",
                "static/.htaccess",
                "static/.well-known/x",
                "static/c.tmp");
        assertThat(tree(built, Component.CONTENT)).containsExactly("a.txt content/a.txt");
        assertThat(built.files())
                .contains(".htaccess", ".well-known/x", "c.tmp")
                .doesNotContain(".DS_Store", "Thumbs.db", "._a");
    }

    @Test
    void linksAreFollowedOnlyInsideTheSite() throws IOException {
        link("site/static/secret", outside("private/key"));
        link("site/static/inside", folder.resolve("site/shared"));
        link("site/static/loop", folder.resolve("site/static"));
        var built = build("", "shared/x")
                .assertWarning("static/secret", "outside the site")
                .assertWarning("static/loop", "holds it");
        assertThat(built.files()).containsExactly("inside/x");
    }

    @Test
    void aLinkAboveTheMountIsFollowedUntilItComesBack() throws IOException {
        link("site/shared/files/up", folder.resolve("site/shared"));
        var built = build("[[module.mounts]]\nsource = 'shared/files'\ntarget = 'static'", "shared/files/a", "shared/b")
                .assertWarning("shared/files/up/files", "holds it");
        assertThat(built.files()).containsExactly("a", "up/b");
    }

    @Test
    void aWideTreeIsListedWholeAndInOrderOfName() {
        List<String> names = Stream.iterate(100, n -> n < 160, n -> n + 1)
                .map(n -> "static/" + n / 3 + (n % 3 == 2 ? "/deep/" : "/") + n)
                .toList();
        var built = site("", names.toArray(String[]::new)).threads(4).build();
        assertThat(built.service(Sources.class).all(Component.STATIC))
                .map(file -> file.shownAs())
                .containsExactlyElementsOf(names.stream().sorted().toList());
    }

    @Test
    void aDefaultFolderThatLinksOutsideIsRefused() throws IOException {
        link("site/static", outside("private/key").getParent());
        assertThat(build("").assertError("static", "outside the site").files()).isEmpty();
    }

    @Test
    void theSiteMayMountAnOutsideFolder() throws IOException {
        outside("photos/a");
        assertThat(build("module.mounts = [{source = '../photos', target = 'static'}]")
                        .assertSucceeded()
                        .text("a"))
                .isEqualTo("outside");
    }

    @Test
    void aThemeMayNotMountAnOutsideFolder() throws IOException {
        outside("private/key");
        var built = site("theme = 'a'")
                .file("themes/a/hugo.toml", "module.mounts = [{source = '../../../private', target = 'static'}]")
                .build();
        assertThat(built.assertError("themes/a/hugo.toml:1", "outside the site").files())
                .isEmpty();
    }

    @Test
    void aThemeMayNotImportAnOutsideFolder() throws IOException {
        outside("private/static/key");
        var built = site("theme = 'a'")
                .file("themes/a/hugo.toml", "module.imports = [{path = '../../private'}]")
                .build();
        assertThat(built.assertError("themes/a/hugo.toml:1", "outside the site").files())
                .isEmpty();
    }

    @Test
    void aDeepMergeDoesNotLetAThemeNameTheSitesFolders() throws IOException {
        outside("private/key");
        var built = site("theme = 'a'\n_merge = 'deep'", "static/own")
                .file("themes/a/hugo.toml", "staticDir = '../private'\nlanguages.en.staticDir = '../private'")
                .build();
        assertThat(built.files()).containsExactly("own");
    }

    @Test
    void faultyMountsAreReported() {
        build(
                        "module.mounts = [{source = 'a', target = 'statik'}, {source = 'a', target = 'static/../../x'}, {source = 'gone', target = 'static'}]\nstaticDir = 'b'")
                .assertError("sheaf.toml:2", "did you mean \"static\"?")
                .assertError("sheaf.toml:2", "without ..")
                .assertWarning("sheaf.toml:2", "\"gone\" does not exist")
                .assertWarning("sheaf.toml:3", "staticDir has no effect");
    }

    @Test
    void importsComeFromVendorReplacementsAndJars() throws IOException {
        try (var jar = FileSystems.newFileSystem(
                Files.createDirectories(folder.resolve("site/themes")).resolve("packed.jar"),
                Map.of("create", "true"))) {
            Files.writeString(Files.createDirectories(jar.getPath("/static")).resolve("d"), "from the jar");
        }
        var built = build(
                        """
                ignoreVendorPaths = 'x.org/b'
                module.replacements = 'x.org/c -> ../local'
                module.imports = [{path = 'x.org/a'}, {path = 'x.org/b'}, {path = 'x.org/c'}, {path = 'packed.jar'}]
                """,
                        "_vendor/x.org/a/static/a",
                        "themes/x.org/a/static/a",
                        "_vendor/x.org/b/static/b",
                        "themes/x.org/b/static/b",
                        "local/static/c")
                .assertSucceeded();
        assertThat(Stream.of("a", "b", "c", "d").map(built::text))
                .containsExactly(
                        "_vendor/x.org/a/static/a", "themes/x.org/b/static/b", "local/static/c", "from the jar");
    }
}
