package dev.sheaf.plugin.video;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.plugin.video.api.Clip;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Installed;
import dev.sheaf.testkit.TestSite;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One site with a clip of each kind, and some that are damaged. */
class FormatsTest {
    @TempDir
    static Path folder;

    private static BuiltSite site;

    @BeforeAll
    static void build() throws Exception {
        TestSite source = Clips.site(folder, """
                -- sheaf.toml --
                baseURL = "https://example.org/"
                plugins.enable = ["video"]
                video.size = 100
                -- layouts/all.html --
                {{ range .Resources }}{{ with video.Clip . }}{{ partial "sheaf/video" (dict "clip" .) }}{{ end }}{{ end }}
                -- content/p/index.md --
                ---
                build: {publishResources: false}
                ---
                -- content/p/list.mp4 --
                ffconcat version 1.0
                file fit.mp4
                -- content/p/empty.mov --
                """);
        Path bundle = folder.resolve("content/p");
        Clips.make(
                bundle,
                "-movflags faststart -bsf:v h264_metadata=sei_user_data=" + "0".repeat(32) + "+GPS41.8925 fit.mp4");
        Clips.make(
                folder, "-c:v libx265 -x265-params log-level=none -pix_fmt yuv420p10le -timecode 01:00:00:00 flat.mov");
        // ffmpeg 6 has another option for a rotation, so the track's matrix is set here.
        String flat = Files.readString(folder.resolve("flat.mov"), ISO_8859_1);
        int matrix = flat.indexOf("tkhd") + 44;
        String quarterTurn = "\0\0\0\0\0\1\0\0\0\0\0\0\377\377\0\0\0\0\0\0";
        Files.writeString(
                bundle.resolve("upright.MOV"),
                flat.substring(0, matrix) + quarterTurn + flat.substring(matrix + quarterTurn.length()),
                ISO_8859_1);
        Clips.make(bundle, "-c:v mjpeg -c:a pcm_u8 -vf scale=95:63,setsar=1 odd.avi");
        Clips.make(bundle, "-c:v libx264 -flags +ildct -vf setsar=2,setfield=tff -c:a ac3 -ac 6 -f mpegts wide.mts");
        Clips.make(bundle, "-an -deadline realtime silent.webm");
        Clips.make(
                bundle,
                "-vf zscale=min=170m:tin=709:pin=709:m=2020_ncl:t=arib-std-b67:p=2020:npl=203,format=yuv420p10le"
                        + " -color_trc arib-std-b67 -color_primaries bt2020 -colorspace bt2020nc hdr.mkv");
        byte[] whole = Files.readAllBytes(bundle.resolve("fit.mp4"));
        site = source.file("content/p/cut.m4v", Arrays.copyOf(whole, whole.length - 1000))
                .build()
                .assertSucceeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit     | h264,96,64,yuv420p aac,1
            upright | h264,64,96,yuv420p aac,1
            odd     | h264,94,62,yuv420p aac,1
            wide    | h264,100,32,yuv420p aac,2
            silent  | h264,96,64,yuv420p
            hdr     | h264,96,64,yuv420p aac,1
            """)
    void eachBecomesAnMp4ThatStartsAtOnce(String stem, String streams) throws Exception {
        String file = Clips.made(site, stem, ".mp4");
        String found = Clips.run(
                folder,
                "ffprobe -v error -of csv=p=0 -show_entries stream=codec_name,width,height,pix_fmt,channels public/"
                        + file);

        assertThat(found.strip().replaceAll(",?\\s+", " ")).isEqualTo(streams);
        assertThat(new String(site.bytes(file), ISO_8859_1))
                .containsSubsequence("moov", "mdat")
                .doesNotContain("41.89");
    }

    @Test
    void exiftoolFindsPositionsInTheSourcesAndNoneInTheResults() throws Exception {
        Installed.assume("exiftool");
        String search = "exiftool -q -q -ee -a -r -location:all -GPS* -Location* -CreateDate ";

        assertThat(Clips.run(folder, search + "content/p/fit.mp4 content/p/upright.MOV"))
                .contains("41 deg", "2024");
        assertThat(Clips.run(folder, search + "public/p")).doesNotContain("GPS", "Location", "2024");
        assertThat(Files.readString(folder.resolve("content/p/fit.mp4"), ISO_8859_1))
                .contains("GPS41.89");
    }

    @Test
    void streamsThatFitKeepTheirPixels() throws Exception {
        String sum = "ffmpeg -v error -i %s -map 0:v -f md5 -";

        assertThat(Clips.run(folder, sum.formatted("public/" + Clips.made(site, "fit", ".mp4"))))
                .isEqualTo(Clips.run(folder, sum.formatted("content/p/fit.mp4")));
    }

    @ParameterizedTest
    @CsvSource({"fit, 80, 10", "upright, 10, 80", "hdr, 80, 10"})
    void postersAreUprightAndKeepTheirColours(String stem, int blueX, int blueY) throws Exception {
        BufferedImage poster = ImageIO.read(new ByteArrayInputStream(site.bytes(Clips.made(site, stem, ".jpg"))));
        Color red = new Color(poster.getRGB(10, 10));
        Color blue = new Color(poster.getRGB(blueX, blueY));

        assertThat(List.of(red.getRed(), blue.getBlue())).allMatch(level -> level > 215);
        assertThat(List.of(red.getGreen(), red.getBlue(), blue.getRed(), blue.getGreen()))
                .allMatch(level -> level < 40);
    }

    @Test
    void aClipKnowsItsLengthAndDate() {
        Clip clip = site.page("/p").resources().require("fit.mp4").get(Clip.class);

        assertThat(clip.length()).isBetween(Duration.ofMillis(500), Duration.ofMillis(600));
        assertThat(clip.taken()).hasValueSatisfying(date -> assertThat(date).isEqualTo("2024-05-01T10:00:00Z"));
    }

    @Test
    void damagedFilesAndPlaylistsAreNamedAndStopNothing() {
        site.assertWarning("content/p/empty.mov", "cannot use this video")
                .assertWarning("content/p/list.mp4", "it holds no MP4")
                .assertWarning("content/p/cut.m4v", "a part of it may be missing");

        assertThat(site.problems()).hasSize(3);
        assertThat(site.files())
                .filteredOn(file -> file.matches("p/.*(?<!html)"))
                .hasSize(14)
                .allMatch(file -> file.contains("_hu_"));
    }
}
