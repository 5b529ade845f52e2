package dev.sheaf.sitetests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.core.cli.Main;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's commands for rsync and rclone as they stand, with a local folder as the target. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the recipes are shell commands")
class PublishingRecipesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rsync  | (?m)^>f\\S+ (.+)$
            rclone | (?m)INFO  : (.+): Copied
            """)
    void onlyChangedFilesAreSentAndWithdrawnOnesDeleted(String program, String sending) throws Exception {
        assumeTrue(System.getenv("CI") != null
                || shell("command -v " + program + " || true").contains(program));
        String recipe = ManualPage.of("publishing").examples("sh").stream()
                .filter(example -> example.contains(program + " "))
                .findFirst()
                .orElseThrow();
        Pattern sent = Pattern.compile(sending);
        TestSite site = TestSite.in(folder.resolve("site"), """
                -- sheaf.toml --
                baseURL = "https://example.org/"
                disableKinds = ["taxonomy", "term", "rss", "sitemap"]
                -- layouts/all.html --
                {{ .Content }}
                -- content/stays.md --
                Stays
                -- content/edited.md --
                One
                -- content/withdrawn.md --
                Goes
                -- static/a photo.txt --
                Large
                """);
        installSheaf();
        assertThat(sent.matcher(shell(recipe)).results()).hasSize(5);

        // As in a fresh checkout, every file is written anew. The edit keeps the length.
        site.delete("public").delete("content/withdrawn.md").file("content/edited.md", "Two\n");
        assertThat(sent.matcher(shell(recipe)).results().map(line -> line.group(1)))
                .containsExactly("edited/index.html");
        assertThat(texts(folder.resolve("target")))
                .isEqualTo(texts(folder.resolve("site/public")))
                .containsOnlyKeys("index.html", "stays/index.html", "edited/index.html", "a photo.txt");
        assertThat(folder.resolve("target/edited/index.html")).content().contains("Two");
    }

    private void installSheaf() throws IOException {
        Path sheaf = Files.writeString(
                Files.createDirectories(folder.resolve("bin")).resolve("sheaf"),
                "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"\n");
        Files.setPosixFilePermissions(sheaf, PosixFilePermissions.fromString("rwx------"));
    }

    private String shell(String script) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(List.of("sh", "-c", "cd \"$SITE\" && " + script)).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "SITE", Files.createDirectories(folder.resolve("site")).toString(),
                        "TARGET", folder.resolve("target") + "/",
                        "HOME", folder.toString(),
                        "XDG_CACHE_HOME", folder.resolve("cache").toString(),
                        "PATH", folder.resolve("bin") + ":" + System.getenv("PATH"),
                        "JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "CLASSPATH", System.getProperty("java.class.path")));
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }

    private static Map<String, String> texts(Path root) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (Path file : PruningTest.files(root)) {
            texts.put(root.relativize(file).toString(), Files.readString(file));
        }
        return texts;
    }
}
