package dev.sheaf.plugin.video;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.Browser;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Installed;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VideoInTextTest {
    private static final String SITE = """
            -- sheaf.toml --
            baseURL = "https://example.org/"
            plugins.enable = ["video"]
            -- layouts/all.html --
            <!doctype html><title>Trip</title>{{ .Content }}
            -- layouts/home.rss.xml --
            <rss>{{ range site.RegularPages }}<item>{{ .Content }}</item>{{ end }}</rss>
            -- layouts/_markup/render-image.html --
            <img class="theme" src="{{ .Destination }}">
            -- content/p/index.md --
            ![A "heron"](clip.mov "On the <Tiber>")

            ![Photo](https://example.com/photo.jpg)
            """;
    private static final String PRIVATE = "---\nbuild: {publishResources: false}\n---\n![A heron](clip.mov)";

    @TempDir
    static Path sources;

    @TempDir
    Path folder;

    @BeforeAll
    static void record() throws Exception {
        Installed.assume("ffmpeg");
        Clips.make(sources, "-c:v mjpeg -c:a pcm_u8 clip.mov");
        Clips.make(sources, "-s 48x32 other.mov");
    }

    private TestSite site() throws IOException {
        return Clips.site(folder, SITE).file("content/p/clip.mov", Files.readAllBytes(sources.resolve("clip.mov")));
    }

    @Test
    void anImageThatNamesAVideoIsAPlayerWhateverTheThemesHookDoes() throws IOException {
        BuiltSite site = site().build().assertSucceeded();
        String mp4 = Clips.made(site, "clip", ".mp4");
        String poster = Clips.made(site, "clip", ".jpg");

        assertThat(site.text("p/index.html"))
                .contains("<video src=\"/" + mp4 + "\" poster=\"/" + poster + "\" width=\"96\" height=\"64\" controls")
                .contains("preload=\"none\"", "On the &lt;Tiber&gt;")
                .containsOnlyOnce("class=\"theme\"");
        assertThat(site.text("index.xml")).contains("https://example.org/" + mp4, "https://example.org/" + poster);
    }

    @Test
    void aBrowserPlaysIt() throws IOException {
        BuiltSite site = site().file("content/p/index.md", PRIVATE).build().assertNoProblems();
        try (Browser browser = Browser.start()) {
            browser.serve(site).open("/p/");
            browser.await(
                    "$('video').clientWidth + 'x' + $('video').clientHeight + ' ' + $('video').readyState", "96x64 0");

            browser.find("video").sendKeys(" ");

            browser.await("$('video').ended + ' ' + $('video').videoWidth", "true 96");
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void anMp4IsMadeOnlyIfLinkedAndOnceForItsBytes() throws IOException {
        TestSite site = site().file("content/p/index.md", PRIVATE);
        site.file("content/p/unused.mov", Files.readAllBytes(sources.resolve("other.mov")));
        site.file("layouts/home.html", """
                {{ with video.Clip ((site.GetPage "p").Resources.Get "unused.mov") }}{{ .Width }}x{{ .Height }} {{ .Taken }}{{ end }}""");
        BuiltSite first = site.build().assertNoProblems();
        String mp4 = Clips.made(first, "clip", ".mp4");
        assertThat(first.text("index.html")).isEqualTo("48x32 2024-05-01 10:00:00 &#43;0000 UTC");
        assertThat(first.count("videos converted")).isEqualTo(1);

        assertThat(site.delete("public/" + mp4).build().count("videos converted"))
                .isZero();
        assertThat(folder.resolve("public/" + mp4)).exists();

        site.file("content/p/clip.mov", Files.readAllBytes(sources.resolve("other.mov")));
        assertThat(Clips.made(site.build(), "clip", ".mp4")).isNotEqualTo(mp4);
        assertThat(site.variable("PATH", "").set("gc", true).build().count("unused videos dropped"))
                .isZero();
        site.variable("PATH", System.getenv("PATH"));
        BuiltSite tidied = site.set("gc", true).build();
        assertThat(tidied.count("unused videos dropped")).isEqualTo(1);
        assertThat(tidied.count("videos converted")).isZero();
    }

    @Test
    void aPreviewMakesItWhenItIsAskedFor() throws IOException {
        BuiltSite site = site().set("renderToMemory", true).build().assertSucceeded();
        String mp4 = site.text("p/index.html").replaceFirst("(?s).*?<video src=\"/([^\"]+).*", "$1");
        assertThat(folder.resolve("resources/_gen/videos/mp4")).doesNotExist();

        assertThat(new String(site.bytes(mp4), ISO_8859_1)).contains("avc1");
    }

    @Test
    void withoutFfmpegOnlyASourceThatIsPublishedAnywayIsPlayed() throws IOException {
        TestSite site = site().variable("PATH", "").set("imaging.position", "keep");
        site.file("content/q/index.md", PRIVATE).file("content/q/clip.mov", "private");
        BuiltSite without = site.build().assertWarning("", "videos are not converted", "apt install ffmpeg");

        assertThat(without.problems()).hasSize(1);
        assertThat(without.text("p/index.html")).contains("<video src=\"/p/clip.mov\"");
        assertThat(without.text("q/index.html")).contains("A heron").doesNotContain("clip.mov");
        assertThat(without.files()).doesNotContain("q/clip.mov");

        assertThat(site.variable("PATH", System.getenv("PATH")).build().text("p/index.html"))
                .contains("clip_hu_");
    }

    @Test
    void aSiteWithoutSuchLinksHearsNothingOfFfmpeg() throws IOException {
        site().variable("PATH", "")
                .set("imaging.position", "keep")
                .file("content/p/index.md", "[Clip](clip.mov)")
                .build()
                .assertNoProblems();
    }

    @Test
    void aSiteThatHasTurnedProgramsOffStillBuilds() throws IOException {
        site().set("plugins.disable", List.of("programs"))
                .build()
                .assertSucceeded()
                .assertWarning("", "the plugin programs is off");
    }

    @Test
    void safeModeStartsNoProgram() throws IOException {
        BuiltSite site = site().set("safe", true).build().assertWarning("", "--safe does not start ffmpeg");

        assertThat(site.files()).noneMatch(file -> file.contains("_hu_"));
    }

    @Test
    void anImpossibleSizeIsAnError() throws IOException {
        site().set("video.size", 0).build().assertError("", "video.size must be at least 16");
    }
}
