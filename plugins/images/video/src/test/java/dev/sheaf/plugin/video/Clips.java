package dev.sheaf.plugin.video;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Installed;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes small videos and judges the results, with the installed programs. */
final class Clips {
    /** Half a second of 96x64 pixels, red on the left and blue on the right, with a tone and a position. */
    private static final String SOURCE =
            "ffmpeg -v error -y -f lavfi -i color=red:s=48x64:d=0.5:r=10,pad=96:64:0:0:blue"
                    + " -f lavfi -i sine=d=0.5 -metadata location=+41.8925+012.4853/ -metadata creation_time=2024-05-01T10:00:00Z ";

    private Clips() {}

    static TestSite site(Path folder, String files) {
        Installed.assume("ffmpeg");
        return TestSite.in(folder, files).variable("PATH", System.getenv("PATH"));
    }

    /** The last of the options is the file's name. */
    static void make(Path folder, String options) throws Exception {
        run(Files.createDirectories(folder), SOURCE + options);
    }

    static String run(Path folder, String command) throws Exception {
        Process process = new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s: %s", command, output).isZero();
        return output;
    }

    /** The one published file that was made of a source with this stem. */
    static String made(BuiltSite site, String stem, String ending) {
        List<String> files = site.files().stream()
                .filter(file -> UrlPaths.name(file).startsWith(stem + "_hu_") && file.endsWith(ending))
                .toList();
        assertThat(files)
                .as("%s among %s; problems: %s", stem, site.files(), site.problems())
                .hasSize(1);
        return files.get(0);
    }
}
