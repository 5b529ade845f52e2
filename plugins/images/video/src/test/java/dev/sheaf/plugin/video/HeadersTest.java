package dev.sheaf.plugin.video;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One site with clips whose headers are damaged, or claim too much. */
class HeadersTest {
    private static final int TRIES = 12;

    @TempDir
    static Path folder;

    private static BuiltSite site;

    @BeforeAll
    static void build() throws Exception {
        TestSite source = Clips.site(folder, """
                -- sheaf.toml --
                baseURL = "https://example.org/"
                plugins.enable = ["video"]
                -- layouts/all.html --
                {{ range .Resources }}{{ with video.Clip . }}{{ .MP4.RelPermalink }} {{ .Width }} {{ .Taken }}{{ end }}{{ end }}
                -- content/p/index.md --
                ---
                build: {publishResources: false}
                ---
                """);
        Clips.make(folder, "whole.mov");
        byte[] whole = Files.readAllBytes(folder.resolve("whole.mov"));
        int header = new String(whole, ISO_8859_1).indexOf("moov");
        Random random = new Random(23);
        for (int i = 0; i < TRIES; i++) {
            byte[] damaged = whole.clone();
            random.ints(1 + i, header, whole.length).forEach(at -> damaged[at] ^= (byte) (1 << at % 8));
            source.file("content/p/try" + i + ".mov", damaged);
        }
        Clips.make(folder.resolve("content/p"), "-an -c:v mjpeg -vf scale=8200:16 wide.avi");
        Clips.make(folder.resolve("content/p"), "-an -c:v mjpeg -vf setpts=PTS*200000 -vsync passthrough long.mkv");
        site = source.build();
    }

    @Test
    void eachIsConvertedWithoutItsPositionOrNamedWithAHint() {
        assertThat(site.problems()).allSatisfy(problem -> {
            assertThat(problem.at().file()).startsWith("content/p/");
            assertThat(problem.hint()).isNotBlank();
            assertThat(problem.toString()).doesNotContain("java.", folder.toString());
        });
        for (int i = 0; i < TRIES; i++) {
            String name = "p/try" + i;
            if (site.problems().stream()
                    .noneMatch(problem -> problem.at().file().endsWith(name + ".mov"))) {
                Clips.made(site, "try" + i, ".mp4");
            }
        }
        assertThat(site.files()).anyMatch(file -> file.endsWith(".mp4")).allSatisfy(file -> assertThat(site.text(file))
                .doesNotContain("41.89"));
    }

    @Test
    void tooLargeOrTooLongAClipIsLeftOut() {
        site.assertWarning("content/p/wide.avi", "8,192 pixels").assertWarning("content/p/long.mkv", "12 hours");
    }
}
