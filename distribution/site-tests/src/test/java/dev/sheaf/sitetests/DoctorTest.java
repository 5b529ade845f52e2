package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.Photos;
import dev.sheaf.testkit.SheafCommand;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
    @TempDir
    Path folder;

    private String doctor(Path in, String... words) {
        return SheafCommand.run(
                0,
                in,
                Map.of(
                        "XDG_CACHE_HOME",
                        in.resolve(".cache").toString(),
                        "PATH",
                        in.resolve("bin").toString()),
                words);
    }

    private void program(String path, String script) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve(path), "#!/bin/sh\n" + script),
                PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void outsideASiteItSaysWhatEachMissingThingWouldAdd() throws IOException {
        Path empty = Files.createDirectories(TestSite.of("").folder().resolve("/etc/empty"));
        Files.writeString(empty.resolveSibling("os-release"), "ID=arch\nPRETTY_NAME=\"Arch Linux\"\n");
        assertThat(doctor(empty, "doctor"))
                .contains("on Arch Linux", Runtime.version().toString(), "Java's compiler   in this Java", "libvips")
                .containsPattern("ffmpeg +would add videos.*\\R +to install: sudo pacman -S ffmpeg")
                .containsPattern("fonts +would add PDFs.*\\R +to install: sudo pacman -S noto-fonts")
                .containsPattern("Mermaid CLI +would add.*\\R +to install: run npm install")
                .contains("Shared caches: none yet")
                .doesNotContain("this site");
        assertThat(empty).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "its programs are shell scripts")
    void programsAreTriedButNotThoseOfTheSite() throws IOException {
        program("bin/git", "echo git version 9.8.7");
        program("bin/pandoc", "echo no library >&2; exit 1");
        program("bin/ffmpeg", "echo ffmpeg version 7.1");
        program("bin/ffprobe", "");
        program("node_modules/.bin/mmdc", ": > ran");
        assertThat(doctor(folder, "doctor"))
                .containsPattern("git +9\\.8\\.7, .*bin/git")
                .containsPattern("Pandoc +would add.*\\R.*pandoc fails: no library")
                .containsPattern("ffmpeg +would add.*\\R.*lacks libx264")
                .containsPattern("Mermaid CLI .*mmdc; a site that uses it adds '\\^mmdc\\$'");
        assertThat(folder.resolve("ran")).doesNotExist();
        assertThat(doctor(folder, "doctor", "--safe"))
                .contains("--safe looks for no program")
                .doesNotContain("9.8.7");
    }

    @Test
    void inASiteItMeasuresItsCaches() throws IOException {
        TestSite site = TestSite.of("""
                -- sheaf.toml --
                resourceDir = "made"
                plugins.disable = ["video"]
                -- layouts/home.html --
                {{ ((resources.Get "a.png").Resize "4x").RelPermalink }}""").file("assets/a.png", Photos.of("png", 8, 8, (x, y) -> x * y));
        site.build().assertSucceeded();
        Path images = site.folder().resolve("made/_gen/images");
        long size =
                PruningTest.files(images).stream().mapToLong(PruningTest::size).sum();
        assertThat(doctor(site.folder(), "doctor"))
                .containsPattern(" " + size + " B  images +" + images)
                .contains("records and the rest", "ffmpeg");
    }

    @Test
    void aBrokenImportDoesNotStopIt() {
        TestSite site = TestSite.of("-- sheaf.toml --\ntheme = 'absent'\n");
        assertThat(doctor(site.folder(), "doctor"))
                .contains("Java's compiler", "warning: the site's own plugins were not asked", "absent");
    }
}
