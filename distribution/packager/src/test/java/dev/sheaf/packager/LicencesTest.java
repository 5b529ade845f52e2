package dev.sheaf.packager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LicencesTest {
    private final Archives archives = new Archives("s", Instant.parse("2026-01-01T00:00:00Z"));

    @TempDir
    Path repository;

    /** Puts a pom and a jar in the repository. Each file of the jar holds its own name. */
    private Path install(String name, String pom, String... files) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("com/example/" + name + "/1"));
        Files.writeString(folder.resolve(name + "-1.pom"), "<project>" + pom + "</project>");
        Path jar = folder.resolve(name + "-1.jar");
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            for (String file : files) {
                Files.writeString(zip.getPath(file), file);
            }
        }
        return jar;
    }

    @Test
    void theIndexNamesAParentsLicenceTheTextsAndTheFonts() throws IOException {
        install("parent", "<licenses><license><name>MIT</name><url>https://example.org/mit</url></license></licenses>");
        Licences licences = new Licences(new Poms(repository), archives);
        Path child = install(
                "child",
                "<parent><groupId>com.example</groupId><artifactId>parent</artifactId><version>1</version></parent>",
                "NOTICE",
                "License.class",
                "sans.ttf");
        licences.add(child, child);
        licences.finish();
        archives.write(repository);
        try (FileSystem zip = FileSystems.newFileSystem(repository.resolve("s.zip"))) {
            assertThat(Files.readString(zip.getPath("s/licenses/THIRD-PARTY.txt")))
                    .endsWith("""
                    child-1.jar
                      licence: MIT https://example.org/mit
                      text: child-1/NOTICE
                      holds: sans.ttf
                    """);
            assertThat(zip.getPath("s/licenses/child-1/NOTICE")).hasContent("NOTICE");
        }
    }

    @Test
    void aLibraryWithoutALicenceIsNotShipped() throws IOException {
        Licences licences = new Licences(new Poms(repository), archives);
        for (String name : new String[] {"sheaf-own", "bare"}) {
            Path jar = install(name, "", "A.class");
            licences.add(jar, jar);
        }
        assertThatThrownBy(licences::finish).hasMessageEndingWith("cannot be shipped: [bare-1]");
    }
}
