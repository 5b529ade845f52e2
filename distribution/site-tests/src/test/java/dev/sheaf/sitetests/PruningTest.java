package dev.sheaf.sitetests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.sheaf.api.cache.CacheFolders;
import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Photos;
import dev.sheaf.testkit.SheafCommand;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code --gc}, of {@code build} and of {@code doctor}. */
class PruningTest {
    private static final String KEY = DiskCache.key("stale");
    private static final String PICTURES = """
            -- layouts/all.html --
            {{ ((resources.Get "a.png").Resize "4x").RelPermalink }}""";

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static long size(Path file) {
        try {
            return Files.size(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path plant(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "planted");
    }

    private static Path plantEntry(Path cache) throws IOException {
        return plant(cache.resolve(KEY.substring(0, 2)).resolve(KEY.substring(2)));
    }

    private static void age(Path folder, int days) throws IOException {
        FileTime then = FileTime.from(Instant.now().minus(Duration.ofDays(days)));
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.toList()) {
                Files.getFileAttributeView(path, BasicFileAttributeView.class).setTimes(then, then, null);
            }
        }
    }

    private static String sheaf(int code, TestSite site, String... words) {
        return SheafCommand.run(
                code,
                site.folder(),
                Map.of("XDG_CACHE_HOME", site.folder().resolve(".cache").toString(), "PATH", System.getenv("PATH")),
                words);
    }

    private static TestSite pictures() {
        return TestSite.of(PICTURES).file("assets/a.png", Photos.of("png", 8, 8, (x, y) -> x * y));
    }

    private static TestSite edition(TestSite site, int number, int port) {
        return site.file("content/a.md", "Text $$x^%d$$\n\n```rust\nlet a = %d;\n```\n".formatted(number, number))
                .file("assets/a.scss", "a { b { width: %dpx } }".formatted(number))
                .file("assets/a.js", "console.log(%d)".formatted(number))
                .file("assets/a.txt", "text " + number)
                .file("assets/" + number + ".png", Photos.of("png", 8, 8, (x, y) -> x * y * number))
                .delete("assets/" + (number - 1) + ".png")
                .file("layouts/page.jte", "Edition " + number)
                .file("layouts/home.html", """
                        {{ (resources.Get "a.scss" | toCSS (dict "transpiler" "dartsass")).RelPermalink }}
                        {{ (resources.Get "a.js" | js.Build).RelPermalink }} {{ (resources.Get "b.txt").Content }}
                        {{ ((resources.Get "N.png").Resize "4x").RelPermalink }} {{ transform.ToMath "y^N" }}
                        {{ (resources.GetRemote "HOST/N.txt").Content }} {{ getJSON "HOST/N.json" }} {{ getCSV "," "HOST/N.csv" }}
                        """.replace("N.", number + ".")
                        .replace("^N", "^" + number)
                        .replace("HOST", "http://127.0.0.1:" + port));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs cp")
    void everyCacheLosesTheLastEditionAndKeepsThisOne(@TempDir Path folder) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", call -> {
            call.getResponseHeaders().add("Content-Type", "text/plain");
            call.sendResponseHeaders(200, 1);
            call.getResponseBody().write("7".getBytes(UTF_8));
            call.close();
        });
        server.start();
        TestSite site =
                TestSite.in(folder, """
                -- sheaf.toml --
                baseURL = "https://example.org/"
                disableKinds = ["taxonomy", "term", "rss"]
                plugins.enable = ["pdf", "preprocess"]
                outputs.page = ["html", "pdf"]
                pdf.systemFonts = false
                security.exec.allow = ["^cp$"]
                security.http.urls = [".*"]
                preprocess.exec = [{ path = "assets", pattern = "a.txt", command = "cp {{ . }} assets/b.txt" }]
                """).variable("PATH", System.getenv("PATH")).inOneProcess();
        try {
            edition(site, 1, server.getAddress().getPort()).build().assertSucceeded();
            edition(site, 2, server.getAddress().getPort());
            // Only a file that has settled is remembered by its stamp.
            age(folder.resolve("assets"), 1);
            site.build().assertSucceeded();
        } finally {
            server.stop(0);
        }
        // An incremental build uses few entries: only the home page, with its remote files, is rendered.
        Path cache = site.build().assertRendered(1).service(Config.class).cacheFolder();

        BuiltSite pruned = site.set("gc", true).build().assertSucceeded();
        assertThat(List.of(
                        "PDFs",
                        "Sass results",
                        "esbuild results",
                        "preprocess results",
                        "preprocess files",
                        "images",
                        "formulas",
                        "highlighted texts",
                        "compiled templates",
                        "remote files",
                        "remote JSON files",
                        "remote CSV files"))
                .allSatisfy(name -> assertThat(pruned.count("unused " + name + " dropped"))
                        .as(name)
                        .isEqualTo(1));

        List<Path> kept = results(cache, folder);
        sheaf(0, site, "build", "--force");
        assertThat(results(cache, folder))
                .as("after a new process has built it all")
                .isEqualTo(kept);

        Path stale = plantEntry(cache.resolve("pdf"));
        site.delete("public");
        assertThat(sheaf(0, site, "doctor", "--gc")).contains("1 unused PDFs dropped", "Freed 7 B");
        assertThat(stale).doesNotExist();
        assertThat(results(cache, folder)).isEqualTo(kept);
        assertThat(folder.resolve("public")).doesNotExist();
    }

    private static List<Path> results(Path cache, Path site) throws IOException {
        return Stream.concat(files(cache).stream(), files(site.resolve("resources")).stream())
                .filter(file -> !file.startsWith(cache.resolve("builds")))
                .toList();
    }

    @Test
    void theCacheOfAPluginThatIsOffIsPrunedButNoUnlistedOne() throws IOException {
        TestSite site = pictures();
        Path cache = site.build().service(Config.class).cacheFolder();
        Path diagram = plantEntry(cache.resolve("diagrams"));
        Path library = plant(cache.resolve("plugin-libraries/1f-old.jar"));
        List<Path> others =
                List.of(plantEntry(cache.resolve("of-another-plugin")), plant(cache.resolve("diagrams/notes.txt")));
        site.set("gc", true).build().assertSucceeded();
        assertThat(List.of(diagram, library)).noneMatch(Files::exists);
        assertThat(others).allMatch(Files::exists);
    }

    @Test
    void nothingBehindALinkIsDeleted() throws IOException {
        TestSite site = pictures();
        Path cache = site.build().service(Config.class).cacheFolder();
        Path mine = plant(site.folder().resolve("/mine/files/abc/letter.txt"));
        Files.createSymbolicLink(cache.resolve("preprocess"), site.folder().resolve("/mine"));
        site.set("gc", true).build().assertSucceeded();
        assertThat(mine).exists();
    }

    @Test
    void aBuildThatIsNotWholeDeletesNothing() throws IOException {
        TestSite site = pictures().file("config.toml", "[[segments.home.includes]]\nkind = 'home'\n");
        Path stale = plantEntry(site.folder().resolve("resources/_gen/images"));
        assertThat(sheaf(0, site, "--gc", "--renderSegments", "home")).contains("--gc deletes nothing");
        assertThat(sheaf(0, site, "doctor", "--gc", "--renderSegments", "home")).contains("--gc deletes nothing");
        site.file("layouts/home.html", "{{ .Absent }}");
        sheaf(1, site, "--gc");
        assertThat(sheaf(1, site, "doctor", "--gc")).contains("Nothing is pruned", "Absent");
        assertThat(stale).exists();
    }

    @Test
    void sharedCachesLoseOnlyWhatIsSheafsAndHasLongBeenIdle() throws IOException {
        TestSite site = pictures();
        Path shared = site.folder().resolve(".cache/sheaf");
        List<Path> idle = List.of(
                plant(shared.resolve("classes/1-2.jsa")),
                plant(shared.resolve("programs/esbuild-0.1.0-linux-x64")),
                plant(shared.resolve("dart-sass-1.0.0-linux-x64/src/dart")),
                plant(shared.resolve("modules-v1/old-0123456789abcdef/go.mod")));
        Path ofIdleSite = plantEntry(shared.resolve("idle-1a2b/pdf"));
        List<Path> staying = List.of(
                plant(shared.resolve("classes/3-4.jsa")),
                plant(shared.resolve("modules-v1/used-0123456789abcdef/go.mod")),
                plantEntry(shared.resolve("idle-1a2b/outputs")),
                plantEntry(shared.resolve("busy-3c4d/pdf")),
                plantEntry(shared.resolve("busy-3c4d/outputs")),
                plant(shared.resolve("programs/mine")),
                plant(shared.resolve("letters-2019/pdf/a.pdf")));
        age(shared, 31);
        Files.getFileAttributeView(staying.get(0), BasicFileAttributeView.class)
                .setTimes(null, FileTime.from(Instant.now()), null);
        CacheFolders.markUsed(staying.get(1).getParent());
        age(shared.resolve("busy-3c4d/outputs"), 29);

        sheaf(0, site, "--gc");
        assertThat(idle).noneMatch(Files::exists);
        assertThat(ofIdleSite).exists();

        Path elsewhere = Files.createDirectories(site.folder().resolve("/elsewhere"));
        assertThat(SheafCommand.run(
                        0,
                        elsewhere,
                        Map.of("XDG_CACHE_HOME", shared.getParent().toString()),
                        "doctor",
                        "--gc"))
                .contains("no site here", "1 unused entries of idle sites dropped");
        assertThat(ofIdleSite).doesNotExist();
        assertThat(staying).allMatch(Files::exists);
        assertThat(elsewhere).isEmptyDirectory();
    }
}
