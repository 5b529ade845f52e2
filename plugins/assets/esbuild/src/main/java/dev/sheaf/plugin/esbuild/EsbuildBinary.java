package dev.sheaf.plugin.esbuild;

import dev.sheaf.api.cache.CacheFolders;
import dev.sheaf.api.cache.ProgramFiles;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.problem.SiteException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The esbuild program for this machine, unpacked from its jar into the user's cache folder. */
final class EsbuildBinary {
    /** The version of the artifacts in the pom. */
    static final String VERSION = "0.23.1";

    /** Without it, esbuild goes on with a bundle after Sheaf has been killed. */
    private static final String PING = "--ping";

    private static final String WINDOWS = "win32-x64";

    private EsbuildBinary() {}

    /** The command that starts the service. */
    static List<String> command(Config config) throws IOException {
        String platform = platform(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
        URL packed = packed(platform);
        if (packed == null) {
            return installed(platform);
        }
        String name = "esbuild-" + VERSION + "-" + platform + (platform.equals(WINDOWS) ? ".exe" : "");
        Path program = CacheFolders.use(userCache(config), folder -> unpack(packed, folder.resolve(name)));
        return List.of(program.toString(), "--service=" + VERSION, PING);
    }

    /** esbuild's name for a system. The programs for Linux need no C library, so musl has no name of its own. */
    static String platform(String osName, String osArch) {
        String system = osName.toLowerCase(Locale.ROOT);
        if (system.startsWith("windows")) {
            // Windows on ARM runs x64 programs.
            return WINDOWS;
        }
        return (system.startsWith("mac") ? "darwin" : system) + "-"
                + osArch.replaceAll("amd64|x86_64", "x64").replace("aarch64", "arm64");
    }

    static @Nullable URL packed(String platform) {
        return EsbuildBinary.class.getResource("/META-INF/resources/_static/" + platform + "/" + VERSION
                + (platform.equals(WINDOWS) ? "/esbuild.exe" : "/bin/esbuild"));
    }

    /** Not the setting cacheDir, by which a site could choose the program that runs. */
    private static Path userCache(Config config) {
        boolean isOnDisk = config.siteFolder().getFileSystem().equals(FileSystems.getDefault());
        Map<String, String> variables = isOnDisk ? config.variables() : Map.of();
        return Path.of(CacheFolders.user(variables), "programs").toAbsolutePath();
    }

    private static Path unpack(URL packed, Path program) throws IOException {
        // The jar's checksum spares inflating the program.
        if (!(packed.openConnection() instanceof JarURLConnection jar
                && Files.isExecutable(program)
                && checksum(program) == jar.getJarEntry().getCrc())) {
            try (InputStream in = packed.openStream()) {
                ProgramFiles.install(program, in.readAllBytes());
            }
        }
        CacheFolders.markUsed(program);
        return program;
    }

    private static long checksum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(file));
        return sum.getValue();
    }

    private static List<String> installed(String platform) {
        try (InputStream in = new ProcessBuilder("esbuild", "--version").start().getInputStream()) {
            return List.of(
                    "esbuild", "--service=" + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip(), PING);
        } catch (IOException e) {
            throw new SiteException(
                    "Sheaf holds no esbuild for " + platform + ", and none is on the PATH",
                    "install it: npm install --global esbuild@" + VERSION);
        }
    }
}
