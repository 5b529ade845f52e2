package dev.sheaf.plugin.images.position;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.Installed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes pictures and videos in a folder with FFmpeg and ExifTool, and reads them back with the same. Bytes are Latin-1 strings. */
record Media(Path folder) {
    static final String GPS = "-GPSLatitude=12.3456 -GPSLatitudeRef=N -GPSLongitude=65.4321 -GPSLongitudeRef=E";
    static final String XMP =
            "-XMP:GPSLatitude=12.3456 -XMP-drone-dji:Latitude=12.3456 -XMP:City=Hometown -XMP-dc:Description=Heron";
    static final String LOCATION = "-metadata location=+12.3456+065.4321/ -metadata title=Heron";

    Media {
        Installed.assume("exiftool", "ffmpeg");
    }

    String run(String command) throws Exception {
        Process process = new ProcessBuilder(command.split(" +"))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(process.waitFor()).as("%s: %s", command, output).isZero();
        return output;
    }

    String picture(String name, String tags) throws Exception {
        run("ffmpeg -nostdin -v error -f lavfi -i testsrc=s=64x48 -frames:v 1 " + name);
        return tags.isEmpty() ? read(name) : tag(name, tags);
    }

    String video(String name, String options) throws Exception {
        run("ffmpeg -nostdin -v error -f lavfi -i testsrc=s=176x144:d=1:r=5 -f lavfi -i sine=d=1:r=8000 " + options
                + " " + name);
        return read(name);
    }

    String subtitled(String name, String subtitle, String options) throws Exception {
        write("text.srt", "1\n00:00:00,000 --> 00:00:01,000\n" + subtitle + "\n");
        return video(name, "-i text.srt -map 0 -map 1 -map 2 -c:s mov_text " + options);
    }

    String tag(String name, String tags) throws Exception {
        run("exiftool -q -m -overwrite_original " + tags + " " + name);
        return read(name);
    }

    String tags(String name) throws Exception {
        return run("exiftool -ee -a -G -s -n --System:all " + name);
    }

    /** A digest of each frame of picture and sound, and any complaint of the decoder. */
    String frames(String name) throws Exception {
        return run("ffmpeg -nostdin -v error -i " + name + " -map 0:v -map 0:a? -f framemd5 -")
                .replaceAll("0x\\p{XDigit}+", "");
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name), ISO_8859_1);
    }

    void write(String name, String bytes) throws IOException {
        Files.writeString(folder.resolve(name), bytes, ISO_8859_1);
    }
}
