package dev.sheaf.packager;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    @TempDir
    Path folder;

    private Path write(String name, String... paths) throws IOException {
        Archives archives = new Archives("sheaf-1", Instant.parse("2026-01-01T00:00:00Z"));
        for (String path : paths) {
            archives.add(path, path.getBytes(StandardCharsets.UTF_8));
        }
        Path target = Files.createDirectory(folder.resolve(name));
        archives.write(target);
        return target;
    }

    @Test
    void bothArchivesHaveOneTopFolderAndOnlyProgramsCanBeRun() throws IOException {
        Path target = write(
                "a",
                "lib/a.jar",
                "bin/sheaf",
                "docs/été.md",
                "runtime/bin/java",
                "runtime/lib/jspawnhelper",
                "runtime/lib/modules");
        List<String> expected = List.of(
                "sheaf-1/bin/sheaf 755 bin/sheaf",
                "sheaf-1/docs/été.md 644 docs/été.md",
                "sheaf-1/lib/a.jar 644 lib/a.jar",
                "sheaf-1/runtime/bin/java 755 runtime/bin/java",
                "sheaf-1/runtime/lib/jspawnhelper 755 runtime/lib/jspawnhelper",
                "sheaf-1/runtime/lib/modules 644 runtime/lib/modules");
        List<String> found = new ArrayList<>();
        try (var tar = new TarArchiveInputStream(
                new GZIPInputStream(Files.newInputStream(target.resolve("sheaf-1.tar.gz"))), "UTF-8")) {
            for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                found.add(describe(entry.getName(), entry.getMode(), tar));
            }
        }
        assertThat(found).isEqualTo(expected);
        found.clear();
        try (ZipFile zip =
                ZipFile.builder().setPath(target.resolve("sheaf-1.zip")).get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                found.add(describe(entry.getName(), entry.getUnixMode(), zip.getInputStream(entry)));
            }
        }
        assertThat(found).isEqualTo(expected);
    }

    private static String describe(String name, int mode, InputStream bytes) throws IOException {
        return "%s %o %s".formatted(name, mode & 0777, new String(bytes.readAllBytes(), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheaf-1.tar.gz", "sheaf-1.zip"})
    void theSameFilesInAnotherOrderGiveTheSameBytes(String archive) throws IOException {
        assertThat(write("a", "x", "y").resolve(archive))
                .hasSameBinaryContentAs(write("b", "y", "x").resolve(archive));
    }
}
