package dev.sheaf.plugin.outputfolder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.trace.Stamps;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.OnEveryDisk;
import dev.sheaf.testkit.SimulatedDisk;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sites consist of static files, so that each source is one file of the output. */
@OnEveryDisk
class OldFilesTest {
    @Parameter
    SimulatedDisk disk;

    private static final String SITE = """
            -- config.toml --
            disableKinds = ["home"]
            cacheDir = "../cache"
            -- static/a.txt --
            a
            -- static/b.txt --
            b
            -- static/secret/index.html --
            secret
            """;

    private static TestSite built(Path folder) {
        TestSite site = TestSite.in(folder, SITE);
        assertThat(site.build().assertNoProblems().files()).contains("secret/index.html");
        return site;
    }

    private Path folder() {
        return disk.create().resolve("site");
    }

    @Test
    void aWithdrawnFileGoesAfterItsModeTimeAndLinksHaveChanged(@TempDir Path folder) throws IOException {
        TestSite site = built(folder.resolve("site"));
        Path secret = site.folder().resolve("public/secret/index.html");
        Files.setLastModifiedTime(secret, FileTime.fromMillis(0));
        Files.createLink(folder.resolve("backup"), secret);
        assertThat(site.delete("static/secret").build().assertNoProblems().files())
                .containsExactly("a.txt", "b.txt");
        assertThat(secret.getParent()).doesNotExist();
    }

    @Test
    void aWithdrawnFileGoesAfterTheSiteIsRenamedAndRenamedBack() throws IOException {
        Path first = built(folder()).folder();
        Path second = Files.move(first, first.resolveSibling("renamed"));
        TestSite renamed = TestSite.in(second, SITE).delete("static/secret").file("static/new.txt", "new");
        assertThat(renamed.build().assertNoProblems().files()).containsExactly("a.txt", "b.txt", "new.txt");
        TestSite back = TestSite.in(Files.move(second, first), SITE)
                .delete("static/secret")
                .delete("static/new.txt");
        assertThat(back.build().files()).containsExactly("a.txt", "b.txt");
    }

    @Test
    void aWithdrawnFileGoesAfterTheOutputFolderIsRenamed() throws IOException {
        TestSite site = built(folder());
        Files.move(site.folder().resolve("public"), site.folder().resolve("www"));
        assertThat(site.set("publishDir", "www").delete("static/secret").build().files())
                .containsExactly("a.txt", "b.txt");
    }

    @Test
    void theOutputOfAnotherSiteIsLeftAlone() throws IOException {
        Path other = built(folder()).folder();
        TestSite site = TestSite.in(other.resolveSibling("mine"), SITE)
                .set("title", "Mine")
                .delete("static");
        Files.move(other.resolve("public"), site.folder().resolve("public"));
        assertThat(site.build().files()).containsExactly("a.txt", "b.txt", "secret/index.html");
    }

    @Test
    void aWithdrawnFileThatSomebodyChangedStaysWithAWarningInEveryBuild() {
        TestSite site =
                built(folder()).file("public/secret/index.html", "edited!").file("public/CNAME", "mine");
        site.delete("static/secret").build().assertWarning("", "stay published", "secret/index.html");
        assertThat(site.build().assertWarning("", "secret/index.html").files()).contains("secret/index.html", "CNAME");
        site.delete("public/secret").build().assertNoProblems();
    }

    @Test
    void nothingIsDeletedThroughALinkThatLeavesTheFolder() throws IOException {
        TestSite site = built(folder()).delete("static/secret");
        Path outside =
                Files.move(site.folder().resolve("public/secret"), site.folder().resolve("kept"));
        Files.createSymbolicLink(site.folder().resolve("public/secret"), outside);
        site.build().assertSucceeded();
        assertThat(outside.resolve("index.html")).exists();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNameThatChangesOnlyItsCaseIsPublishedUnderTheNewOne(boolean cleans) {
        TestSite site =
                TestSite.in(folder(), SITE).set("cleanDestinationDir", cleans).delete("static");
        site.file("static/Pics/Logo.PNG", "logo").file("static/Pics/x.txt", "x").build();
        site.delete("static/Pics").file("static/pics/logo.png", "logo").file("static/pics/x.txt", "x");
        assertThat(site.build().assertNoProblems().files()).containsExactly("pics/logo.png", "pics/x.txt");
    }

    @Test
    void cleaningSparesFilesInAFolderThatIsSpeltTwoWays() {
        assumeTrue(disk != SimulatedDisk.LINUX);
        TestSite site = TestSite.in(folder(), SITE)
                .delete("static")
                .set("cleanDestinationDir", true)
                .set("staticDir", List.of("one", "two"))
                .file("one/docs/index.html", "list")
                .file("two/Docs/m.pdf", "manual");
        for (int build = 0; build < 2; build++) {
            BuiltSite built = site.build().assertWarning("", "Docs/ and docs/ are one folder", "only Docs/");
            assertThat(built.files()).containsExactly("Docs/index.html", "Docs/m.pdf");
            assertThat(List.of(built.text("docs/index.html"), built.text("Docs/m.pdf")))
                    .containsExactly("list", "manual");
        }
        site.file("one/docs/M.pdf", "other").build().assertWarning("", "Docs/m.pdf and docs/M.pdf are one file");
    }

    @Test
    void aFolderThatIsSpeltTwoWaysGetsTheSpellingThatMostFilesNeed() {
        TestSite site = TestSite.in(folder(), SITE)
                .delete("static")
                .set("staticDir", List.of("one", "two"))
                .file("one/Docs/a.txt", "a");
        site.build().assertSucceeded();

        BuiltSite built =
                site.file("two/docs/b.txt", "b").file("two/docs/c.txt", "c").build();

        boolean isOneFolder = disk != SimulatedDisk.LINUX;
        assertThat(built.files())
                .containsExactly(isOneFolder ? "docs/a.txt" : "Docs/a.txt", "docs/b.txt", "docs/c.txt");
        assertThat(built.problems()).hasSize(isOneFolder ? 1 : 0);
    }

    @Test
    void aFileMayBecomeAFolderAndTheReverse() {
        TestSite site = built(folder());
        site.delete("static/a.txt")
                .file("static/a.txt/deep/c.txt", "c")
                .delete("static/secret")
                .file("static/secret", "now a file");
        assertThat(site.build().assertNoProblems().files()).containsExactly("a.txt/deep/c.txt", "b.txt", "secret");
    }

    @Test
    void aFileOfTheUsersThatIsInTheWayIsNamedAndKept() {
        TestSite site = built(folder()).file("public/secret/mine.txt", "mine");
        site.delete("static/secret").file("static/secret", "now a file");
        assertThat(site.build().assertError("", "mine.txt", "in the way").files())
                .contains("secret/mine.txt");
        assertThat(site.set("cleanDestinationDir", true)
                        .build()
                        .assertNoProblems()
                        .files())
                .containsExactly("a.txt", "b.txt", "secret");
    }

    @Test
    void theFilesThatVersionOneListedAreStillKnown() {
        TestSite site =
                TestSite.in(folder(), SITE).file("public/old/index.html", "old").file("public/mine.txt", "mine");
        Path output = site.folder().resolve("public");
        String stamp = Stamps.ofOutput(output.resolve("old/index.html"));
        // An edition and a digest; no texts; one rendering, with one note; and one file, whose name is the first shared
        // text.
        String record =
                "\7\1d" + "\0" + "\1\0\16old/index.html\0\1\10\1\0\0\0\0" + "\1\1" + (char) stamp.length() + stamp;
        Path cache =
                site.set("renderToMemory", true).build().service(Config.class).cacheFolder();
        new DiskCache(cache.resolve("builds"))
                .write(DiskCache.key("5", "whole", output.toString()), record.getBytes(UTF_8));
        assertThat(site.set("renderToMemory", false).build().files())
                .contains("mine.txt")
                .doesNotContain("old/index.html");
    }
}
