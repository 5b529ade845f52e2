package dev.sheaf.plugin.sass;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.problem.SiteException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/** The bundled compiler, unpacked once for all of a user's sites. */
final class DartSass {
    /** That of the bundle in the pom. It names the unpacked folder and is part of each cache key. */
    static final String VERSION = "1.89.0";

    private final Config config;

    @Inject
    DartSass(Config config) {
        this.config = config;
    }

    Process start() throws IOException {
        String platform = platform();
        Path home = config.cacheFolder().resolveSibling("dart-sass-" + VERSION + "-" + platform);
        unpack(platform, home);
        ProcessBuilder builder = new ProcessBuilder(
                        program(home).toString(), snapshot(home).toString(), "--embedded")
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("SASS_PATH");
        return builder.start();
    }

    private synchronized void unpack(String platform, Path home) throws IOException {
        if (isWhole(home)) {
            return;
        }
        URL archive = DartSass.class.getResource(
                "/de/larsgrefer/sass/embedded/bundled/dart-sass-" + platform + (isWindows() ? ".zip" : ".tar.gz"));
        if (archive == null) {
            throw new SiteException(
                    "Sheaf has no Sass compiler for " + platform, "build on Linux, macOS or 64-bit Windows");
        }
        Path draft = Files.createTempDirectory(
                Files.createDirectories(Objects.requireNonNull(home.getParent())), ".dart-sass");
        try {
            extract(archive, draft);
            Path unpacked = draft.resolve("dart-sass");
            if (!isWindows()) {
                Files.setPosixFilePermissions(program(unpacked), PosixFilePermissions.fromString("rwxr-xr-x"));
            }
            if (Files.exists(home) && !isWhole(home)) {
                Files.move(home, draft.resolve("damaged"));
            }
            Files.move(unpacked, home, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Another build may have been quicker.
            if (!isWhole(home)) {
                throw e;
            }
        } finally {
            try (Stream<Path> files = Files.walk(draft)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static boolean isWhole(Path home) {
        return Files.isExecutable(program(home)) && Files.isRegularFile(snapshot(home));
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
        boolean hasMusl = Files.exists(
                config.siteFolder().resolve("/lib/ld-musl-" + (machine.equals("arm") ? "armhf" : machine) + ".so.1"));
        return system + "-" + processor + (hasMusl ? "-musl" : "");
    }

    private static void extract(URL archive, Path folder) throws IOException {
        try (InputStream in = archive.openStream();
                ArchiveInputStream<?> entries = isWindows()
                        ? new ZipArchiveInputStream(in)
                        : new TarArchiveInputStream(new GZIPInputStream(in))) {
            for (ArchiveEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = entry.resolveIn(folder);
                    Files.createDirectories(Objects.requireNonNull(file.getParent()));
                    Files.copy(entries, file);
                }
            }
        }
    }
}
