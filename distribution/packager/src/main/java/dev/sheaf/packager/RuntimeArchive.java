package dev.sheaf.packager;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;

/** Makes the archive for one system out of the portable one: it gains a Java, and loses the native programs of other systems. */
final class RuntimeArchive {
    private static final String FONT = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
    private static final String FONT_SETTINGS = """
            # Java reads this only if the system has no fontconfig, or no font.
            version=1
            sequence.allfonts=default
            allfonts.default=DejaVuSans
            filename.DejaVuSans=$JRE_LIB_FONTS/DejaVuSans.ttf
            """;

    private RuntimeArchive() {}

    static void write(Archives portable, List<Path> jars, Path target) throws IOException {
        Platform platform = Platform.of(
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Files.readString(Path.of(System.getProperty("java.home"), "release")));
        Archives archives = portable.copy("-" + platform);
        for (Path jar : jars) {
            String path = "lib/" + jar.getFileName();
            if (platform.isForeign(path)) {
                archives.remove(path);
            } else {
                archives.add(path, Trimming.without(jar, platform::isForeign));
            }
        }
        Path runtime = target.resolve("runtime");
        if (Files.exists(runtime)) {
            PathUtils.deleteDirectory(runtime, StandardDeleteOption.OVERRIDE_READ_ONLY);
        }
        JavaRuntime.link(runtime);
        archives.addFolder("runtime/", runtime);
        if (platform.system().equals("linux")) {
            addFont(archives);
        }
        if (platform.isWindows()) {
            archives.writeZip(target);
        } else {
            archives.writeTar(target);
        }
    }

    /** Java draws no text, not even in Sheaf's own fonts, unless it has a default font. Servers and containers often have none. */
    private static void addFont(Archives archives) throws IOException {
        try (InputStream font = RuntimeArchive.class.getResourceAsStream(FONT)) {
            archives.add(
                    "runtime/lib/fonts/DejaVuSans.ttf",
                    Objects.requireNonNull(font, FONT).readAllBytes());
        }
        archives.add("runtime/lib/fontconfig.properties", FONT_SETTINGS.getBytes(UTF_8));
    }
}
