package dev.sheaf.packager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;

/** Makes the archive for one system out of the portable one: it gains a Java, and loses the native programs of other systems. */
final class RuntimeArchive {
    private RuntimeArchive() {}

    static void write(Archives portable, List<Path> jars, Path target) throws IOException {
        Platform platform = Platform.of(System.getProperty("os.name"), System.getProperty("os.arch"));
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
        if (platform.isWindows()) {
            archives.writeZip(target);
        } else {
            archives.writeTar(target);
        }
    }
}
