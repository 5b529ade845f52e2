package dev.sheaf.plugin.sass;

import dev.sheaf.api.cache.CacheFolders;
import dev.sheaf.api.cache.ProgramFiles;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.problem.SiteException;
import jakarta.inject.Inject;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** The bundled Dart Sass, unpacked once for all of a user's sites. */
final class DartSass implements SassCompiler {
    /** That of the bundle in the pom. It names the unpacked folder and is part of each cache key. */
    private static final String VERSION = "1.94.2";

    private static final int BUFFER = 1 << 16;

    private final Config config;
    private final IdleCompilers idle;
    private @Nullable Path unpacked;

    @Inject
    DartSass(Config config, IdleCompilers idle) {
        this.idle = idle;
        this.config = config;
    }

    @Override
    public String name() {
        return "Dart Sass " + VERSION;
    }

    @Override
    public Compilation compilation(Importer importer, SassOptions options) {
        return new DartCompilation(importer, options);
    }

    @Override
    public IdleCompilers idle() {
        return idle;
    }

    @Override
    public Process start() throws IOException {
        Path home = home();
        ProcessBuilder builder = new ProcessBuilder(
                        program(home).toString(), snapshot(home).toString(), "--embedded")
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("SASS_PATH");
        return builder.start();
    }

    /** Once in a build, the copy on disk is held to the archive, so that no other program is ever run. */
    private synchronized Path home() throws IOException {
        if (unpacked == null) {
            String platform = platform();
            unpacked = CacheFolders.use(
                    config.cacheFolder().resolveSibling("dart-sass-" + VERSION + "-" + platform),
                    folder -> unpack(platform, folder));
        }
        return unpacked;
    }

    private static Path unpack(String platform, Path home) throws IOException {
        URL archive = archive(platform);
        if (archive == null) {
            throw new SiteException(
                    "Sheaf has no Sass compiler for " + platform, "build on Linux, macOS or 64-bit Windows");
        }
        try (InputStream in = new BufferedInputStream(archive.openStream(), BUFFER);
                ArchiveInputStream<?> entries = isWindows()
                        ? new ZipArchiveInputStream(in)
                        : new TarArchiveInputStream(new GZIPInputStream(in, BUFFER))) {
            for (ArchiveEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                Path file = home.resolve(entry.getName().replaceFirst("^dart-sass/", ""));
                if (file.equals(program(home)) || file.equals(snapshot(home))) {
                    ProgramFiles.install(file, entries.readAllBytes());
                }
            }
        }
        return home;
    }

    private static @Nullable URL archive(String platform) {
        return DartSass.class.getResource(
                "/de/larsgrefer/sass/embedded/bundled/dart-sass-" + platform + (isWindows() ? ".zip" : ".tar.gz"));
    }

    private static Path program(Path home) {
        return home.resolve(isWindows() ? "src/dart.exe" : "src/dart");
    }

    private static Path snapshot(Path home) {
        return home.resolve("src/sass.snapshot");
    }

    private static boolean isWindows() {
        return System.getProperty("os.name").startsWith("Windows");
    }

    private String platform() {
        if (isWindows()) {
            return "windows-x64";
        }
        String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
        String processor = machine.replace("x86_64", "x64").replace("aarch64", "arm64");
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("mac")) {
            return "macos-" + processor;
        }
        // Systems with glibc may hold musl as well; its build runs wherever its loader is.
        // An archive of Sheaf for glibc holds no such build.
        boolean hasMusl = Files.exists(
                config.siteFolder().resolve("/lib/ld-musl-" + (machine.equals("arm") ? "armhf" : machine) + ".so.1"));
        String plain = system + "-" + processor;
        return hasMusl && archive(plain + "-musl") != null ? plain + "-musl" : plain;
    }
}
