package dev.sheaf.sitetests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.core.cli.Main;
import dev.sheaf.testkit.Photos;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds that are killed, run out of room, meet damaged caches or run at once. Each is a process of its own. */
@Timeout(180)
class FaultsTest {
    private static final int PAGES = 200;

    @TempDir
    Path folder;

    private TestSite site;
    private Path output;

    @BeforeEach
    void writeSite() {
        site = TestSite.in(folder.resolve("site"), """
                -- hugo.toml --
                disableKinds = ["taxonomy", "term"]
                -- layouts/all.html --
                {{ site.Title }}: {{ .Content }}
                """)
                .set("cacheDir", folder.resolve("cache").toString());
        output = site.folder().resolve("public");
        for (int i = 0; i < PAGES; i++) {
            site.file("content/posts/p" + i + ".md", ("Page " + i + ". ").repeat(50));
        }
    }

    @Test
    void aKilledBuildLeavesWholeFilesAndTheNextOneEqualsACleanOne() throws Exception {
        site.file("static/film.bin", new byte[32 << 20]).file("public/mine.txt", "mine");
        Map<String, String> sources = files(site.folder().resolve("content"));
        Process build = start("");
        while (build.isAlive() && !Files.exists(output.resolve("posts/p100/index.html"))) {
            Thread.sleep(1);
        }
        build.destroyForcibly().waitFor();
        site.delete("static");
        Map<String, String> left = files(output);
        assertThat(left).containsKey(".sheaf-build");
        left.keySet().removeIf(file -> file.contains(".sheaf-") || file.matches("mine.txt|film.bin"));
        assertThat(clean()).containsAllEntriesOf(left);
        assertThat(files(site.folder().resolve("content"))).isEqualTo(sources);

        site.delete("content/posts/p100.md").file("layouts/all.html", "{{ fail }}");
        site.build().assertError("layouts/all.html", "fail");
        site.file("layouts/all.html", "{{ .Content }}").build().assertSucceeded();
        Map<String, String> expected = clean();
        expected.put("mine.txt", "mine");
        assertThat(files(output)).isEqualTo(expected);
        assertThat(output.resolve("posts/p100")).doesNotExist();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs ulimit")
    void aWriteThatRunsOutOfRoomLeavesTheOldFile() throws Exception {
        site.file("static/film.bin", "old").build().assertSucceeded();
        site.file("static/film.bin", new byte[2 << 20]);
        Process build = start("ulimit -f 1024; ");
        assertThat(said(build)).contains("cannot write film.bin").doesNotContain("Exception");
        assertThat(build.waitFor()).isEqualTo(1);
        assertThat(files(output)).containsEntry("film.bin", "old").allSatisfy((file, text) -> assertThat(file)
                .doesNotContain(".sheaf-"));
        site.build().assertSucceeded();
        assertThat(files(output).equals(clean())).isTrue();
    }

    @Test
    void aFullDiskIsOneProblemHoweverManyWritesFail() {
        IOException full = new IOException("No space left on device");
        assertThat(SiteException.io(Location.of("a.md"), "write a", full).problem())
                .isEqualTo(
                        SiteException.io(Location.of("b.md"), "write b", full).problem());
    }

    @Test
    void buildsIntoOneFolderTakeTurns() throws Exception {
        Path lock = Files.createDirectories(output).resolve(".sheaf-build");
        List<Process> builds = new ArrayList<>();
        try (FileChannel held = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            held.lock();
            builds.add(start("", "--set", "title=one"));
            builds.add(start("", "--set", "title=two"));
            for (Process build : builds) {
                assertThat(build.inputReader().readLine()).startsWith("Waiting for another build");
            }
            assertThat(output.resolve("index.html")).doesNotExist();
            Files.delete(lock);
        }
        for (Process build : builds) {
            assertThat(build.waitFor()).isZero();
        }
        Map<String, String> built = files(output);
        site.set("title", built.get("index.html").substring(0, 3));
        assertThat(built).isEqualTo(clean());
    }

    @Test
    void noDamagedCacheFileIsTrusted() throws Exception {
        site.delete("content")
                .file("content/a/index.md", "Text")
                .file("assets/a.scss", "a { b { color: red } }")
                .file("assets/a.js", "console.log(1)")
                .file("assets/a.png", Photos.of("png", 32, 32, (x, y) -> x * 8))
                .file("layouts/_partials/own.jte", "@param Object data\ncompiled")
                .file("layouts/home.html", """
                        {{ (resources.Get "a.scss" | css.Sass).RelPermalink }} {{ (resources.Get "a.js" | js.Build).RelPermalink }}
                        {{ ((resources.Get "a.png").Resize "8x").RelPermalink }} {{ partial "own" . }}
                        """);
        // In a process of its own, so that no compiler is left running from a file that is then damaged.
        assertThat(said(start(""))).doesNotContain("error");
        Map<String, String> expected = files(output);
        Random random = new Random(1);
        for (boolean truncates : new boolean[] {true, false}) {
            List<Path> cached = new ArrayList<>(list(folder.resolve("cache")));
            cached.addAll(list(site.folder().resolve("resources")));
            assertThat(cached).hasSizeGreaterThan(3);
            for (Path file : cached) {
                byte[] bytes = Files.readAllBytes(file);
                if (bytes.length > 0) {
                    bytes[random.nextInt(bytes.length)] ^= 0x10;
                    Files.write(file, truncates ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
                }
            }
            site.delete("public");
            Process build = start("");
            assertThat(said(build)).doesNotContain("error");
            assertThat(files(output)).isEqualTo(expected);
        }
    }

    /** Starts a build; from a shell that has run {@code prelude}, if there is one. */
    private Process start(String prelude, String... flags) throws IOException {
        List<String> command =
                new ArrayList<>(prelude.isEmpty() ? List.of() : List.of("sh", "-c", prelude + "exec \"$@\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        // The class path is too long for a command line on Windows.
        Path options = Files.createTempFile(folder, "options", "");
        Files.writeString(
                options, "-cp \"" + System.getProperty("java.class.path").replace('\\', '/') + "\"");
        command.addAll(List.of("@" + options, Main.class.getName()));
        command.addAll(List.of(
                "-s",
                site.folder().toString(),
                "--cacheDir",
                folder.resolve("cache").toString()));
        command.addAll(List.of(flags));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static String said(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    }

    /** What a first build of the site writes. */
    private Map<String, String> clean() throws IOException {
        Path fresh = Files.createTempDirectory(folder, "clean");
        site.set("publishDir", fresh.toString()).build().assertSucceeded();
        site.set("publishDir", "public");
        return files(fresh);
    }

    private static List<Path> list(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static Map<String, String> files(Path root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path file : list(root)) {
            files.put(root.relativize(file).toString(), Files.readString(file, ISO_8859_1));
        }
        return files;
    }
}
