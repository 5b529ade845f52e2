package dev.sheaf.plugin.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.testkit.OnEveryDisk;
import dev.sheaf.testkit.SimulatedDisk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which version a Go module gets. */
@OnEveryDisk
class GoModulesTest {
    @Parameter
    SimulatedDisk disk;

    private static final String PARTIAL = "layouts/partials/p.html";
    private ModuleFixtures shop;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        shop = new ModuleFixtures(folder, disk.create());
    }

    private void config(String imports) throws IOException {
        shop.config("[module]\norigins = ['x.test/m/a -> %s', 'x.test/m/b -> %s', 'x.test/m/c -> %s']\n%s"
                .formatted(shop.url("a"), shop.url("b"), shop.url("c"), imports));
    }

    private void releaseC(String... tags) throws Exception {
        for (String tag : tags) {
            shop.commit("c", tag, PARTIAL, tag);
        }
    }

    private void releaseUserOfC(String name, String tag, String versionOfC) throws Exception {
        shop.write(name + "/config.toml", ModuleFixtures.imports("x.test/m/c"));
        shop.commit(name, tag, "go.mod", "module x.test/m/" + name + "\nrequire x.test/m/c " + versionOfC);
    }

    private void twoUsersOfC() throws Exception {
        releaseC("v1.0.0", "v1.9.0", "v1.10.0", "v1.11.0");
        releaseUserOfC("a", "v1.0.0", "v1.0.0");
        releaseUserOfC("b", "v1.0.0", "v1.9.0");
        releaseUserOfC("b", "v1.1.0", "v1.10.0");
        config(ModuleFixtures.imports("x.test/m/a", "x.test/m/b"));
        shop.write("site/go.mod", "require x.test/m/a v1.0.0\nrequire x.test/m/b v1.0.0\n");
    }

    @Test
    void theHighestRequiredVersionIsSelectedAndThenNeedsNoRepository() throws Exception {
        twoUsersOfC();
        assertThat(shop.home()).isEqualTo("v1.9.0");
        shop.write("site/go.mod", "require x.test/m/a v1.0.0\nrequire x.test/m/b v1.1.0\n");
        assertThat(shop.home()).isEqualTo("v1.10.0");
        shop.sheaf(0, "mod", "vendor");
        shop.delete("a", "b", "c", "home/.cache");
        assertThat(shop.sheaf(0, "--offline")).doesNotContain("warning");
        assertThat(shop.sheaf(0, "mod", "verify")).contains("verified: 3");
    }

    @Test
    void theSitesGoModGivesAMinimumAndItsConfigAnExactVersion() throws Exception {
        twoUsersOfC();
        String others = shop.read("site/go.mod");
        shop.write("site/go.mod", others + "require x.test/m/c v1.0.0");
        assertThat(shop.home()).isEqualTo("v1.9.0");
        shop.write("site/go.mod", others + "require x.test/m/c v1.11.0");
        assertThat(shop.home()).isEqualTo("v1.11.0");
        shop.delete("site/sheaf.lock");
        config(ModuleFixtures.imports("x.test/m/a", "x.test/m/b", "x.test/m/c@v1.0.0"));
        assertThat(shop.home()).isEqualTo("v1.0.0");
    }

    /** Release 0.1.0 took the version that the first importer requires. */
    @Test
    void aPinBelowTheSelectionStaysUntilItIsRenewed() throws Exception {
        twoUsersOfC();
        shop.home();
        String sum = Digests.of(Digests.of("v1.0.0") + "  " + PARTIAL + "\n");
        String old = shop.read("site/sheaf.lock")
                .replaceFirst("x.test/m/c .*", "x.test/m/c v1.0.0 v1.0.0 sha256:" + sum + " -");
        shop.write("site/sheaf.lock", old);
        assertThat(shop.home()).isEqualTo("v1.0.0");
        assertThat(shop.read("site/sheaf.lock")).isEqualTo(old);
        shop.sheaf(0, "mod", "get", "-u");
        assertThat(shop.home()).isEqualTo("v1.9.0");
    }

    @Test
    void aRequirementThatIsNeitherImportedNorThereIsAWarning() throws Exception {
        shop.write("a/" + PARTIAL, "a");
        shop.commit("a", "v1.0.0", "go.mod", "require x.test/m/b v1.0.0");
        config(ModuleFixtures.imports("x.test/m/a"));
        shop.write("site/go.mod", "module site");
        assertThat(shop.sheaf(0)).contains("without the requirements of x.test/m/b v1.0.0");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            latest,    v1.10.0
            v1,        v1.10.0
            v1.2,      v1.2.3
            v1.11,
            <v9,       v1.10.0
            <v1.2.0,   v1.1.0
            <=v1.2.0,  v1.2.0
            <v1.2,     v1.1.0
            >v1.2.0,   v1.2.3
            >=v1.2,    v1.2.0
            >v1.10.0,  v1.11.0-rc.2
            v2,
            <v1,
            """)
    void aQueryChoosesAmongTheVersions(String query, String chosen) {
        List<String> versions =
                List.of("v1.1.0", "v1.2.0-rc.1", "v1.2.0", "v1.2.3", "v1.10.0", "v1.11.0-rc.2", "v1.11.0-rc.10");
        assertThat(GoVersions.choose(query, versions).orElse(null)).isEqualTo(chosen);
    }

    @Test
    void aQueryIsAnsweredOnceAndPinned() throws Exception {
        releaseC("v1.1.0", "v1.2.0", "v1.2.1", "v1.3.0");
        config(ModuleFixtures.imports("x.test/m/c") + "version = 'v1.2'");
        assertThat(shop.home()).isEqualTo("v1.2.1");
        releaseC("v1.2.2");
        shop.delete("home/.cache");
        assertThat(shop.home()).isEqualTo("v1.2.1");
        config(ModuleFixtures.imports("x.test/m/c") + "version = '<v1.2.0'");
        assertThat(shop.home()).isEqualTo("v1.1.0");
        config(ModuleFixtures.imports("x.test/m/c") + "version = '>v2'");
        assertThat(shop.sheaf(1)).contains("no version that fits \">v2\"");
    }

    @Test
    void laterMajorVersionsAreTheLatestUntilThereIsAGoMod() throws Exception {
        releaseC("v1.0.0", "v3.1.0");
        shop.write("c/go.mod", "module x.test/m/c/v4");
        releaseC("v4.0.0");
        config(ModuleFixtures.imports("x.test/m/c"));
        assertThat(shop.sheaf(0, "mod", "get")).contains("x.test/m/c v3.1.0+incompatible");
        shop.write("c/go.mod", "module x.test/m/c\nretract [v1.2.0, v1.2.9] // broken");
        releaseC("v1.1.0", "v1.1.1", "v1.2.1");
        shop.write("site/go.mod", "exclude x.test/m/c v1.1.1");
        assertThat(shop.sheaf(0, "mod", "get", "-u")).contains("x.test/m/c v1.1.0");
    }

    @Test
    void goSumCountsTheLineEndsThatGitWouldWrite() throws Exception {
        String attributes = "*.bat eol=crlf\n*.txt text=auto eol=crlf\nraw.bat -text\n";
        shop.write("c/.gitattributes", attributes);
        shop.write("c/a.bat", "a\nb\n");
        shop.write("c/raw.bat", "a\n");
        shop.write("c/x.txt", "a\n");
        shop.write("c/y.txt", "\0\n");
        releaseC("v1.0.0");
        String line = "%s  x.test/m/c@v1.0.0/%s\n";
        String listing = line.formatted(Digests.of(attributes), ".gitattributes")
                + line.formatted(Digests.of("a\r\nb\r\n"), "a.bat")
                + line.formatted(Digests.of("v1.0.0"), PARTIAL)
                + line.formatted(Digests.of("a\n"), "raw.bat")
                + line.formatted(Digests.of("a\r\n"), "x.txt")
                + line.formatted(Digests.of("\0\n"), "y.txt");
        config(ModuleFixtures.imports("x.test/m/c@v1.0.0"));
        shop.write(
                "site/go.sum",
                "x.test/m/c v1.0.0 h1:"
                        + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Digests.of(listing))));
        assertThat(shop.home()).isEqualTo("v1.0.0");
    }

    @Test
    void aPseudoVersionMayNameACommitThatNoRefDoes() throws Exception {
        String first = shop.commit("c", "moving", PARTIAL, "one");
        shop.commit("c", "moving", PARTIAL, "two");
        config(ModuleFixtures.imports("x.test/m/c"));
        shop.write(
                "site/go.mod",
                "require x.test/m/c v2.0.1-0.20240101000000-" + first.substring(0, 12) + "+incompatible");
        assertThat(shop.home()).isEqualTo("one");
    }
}
