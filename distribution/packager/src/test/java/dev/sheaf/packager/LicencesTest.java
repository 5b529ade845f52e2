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
                Files.createDirectories(zip.getPath("/" + file).getParent());
                Files.writeString(zip.getPath(file), file);
            }
        }
        return jar;
    }

    private static String pom(String licence) {
        return "<licenses><license><name>" + licence + "</name></license></licenses>";
    }

    private void ship(String table, Path... jars) throws IOException {
        Licences licences = new Licences(new Poms(repository), archives, new Notices(table));
        for (Path jar : jars) {
            licences.add(jar, jar);
        }
        licences.finish();
        archives.write(repository);
    }

    private String shipped(String file) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(repository.resolve("s.zip"))) {
            return Files.readString(zip.getPath("s/licenses/" + file));
        }
    }

    @Test
    void theIndexNamesAParentsLicenceTheTextsAndTheFonts() throws IOException {
        install("parent", "<licenses><license><name>MIT</name><url>https://example.org/mit</url></license></licenses>");
        String parent =
                "<parent><groupId>com.example</groupId><artifactId>parent</artifactId><version>1</version></parent>";
        ship("[child-*]", install("child", parent, "LICENSE", "License.class", "sans.ttf"));
        assertThat(shipped("THIRD-PARTY.txt")).endsWith("""
                child-1.jar
                  from: com.example:child:1
                  licence: MIT https://example.org/mit
                  text: child-1/LICENSE
                  holds: sans.ttf
                """);
        assertThat(shipped("child-1/LICENSE")).isEqualTo("LICENSE");
    }

    @Test
    void aJarWithoutItsTextGetsTheStandardOneWithItsCopyright() throws IOException {
        ship(
                "[other-* small-*]\nSmall | MIT | its site\n  Copyright 2020 The $mall Authors",
                install("small", pom("MIT"), "A.class"),
                install("plain", pom("The Apache Software License, Version 2.0"), "A.class"));
        assertThat(shipped("small-1/TERMS.txt"))
                .contains("Copyright 2020 The $mall Authors\n\nPermission is hereby granted")
                .doesNotContain("<year>");
        assertThat(shipped("plain-1/TERMS.txt")).contains("Version 2.0, January 2004", "END OF TERMS AND CONDITIONS");
    }

    @Test
    void aProgramsTextIsTakenFromTheZipThatItCameIn() throws IOException {
        Path jar = install("tool", pom("MIT"), "LICENSE");
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Files.copy(install("inner", "", "src/COPYING"), zip.getPath("windows.zip"));
        }
        ship("[tool-1]", jar);
        assertThat(shipped("tool-1/src/COPYING")).isEqualTo("src/COPYING");
    }

    @Test
    void aLibraryWithoutItsTextsIsNotShipped() throws IOException {
        Path[] jars = {
            install("sheaf-own", "", "A.class"),
            install("bare", "", "A.class"),
            install("named", pom("MIT"), "NOTICE", "fonts/LICENSE"),
            install("native", pom("Apache-2.0"), "LICENSE", "libz.so")
        };
        assertThatThrownBy(() -> ship("[named-1 native-2]", jars)).hasMessageEndingWith("""
                terms:
                  bare-1 holds no licence text
                  named-1 holds no licence text
                  native-1 holds libz.so, which may have a licence of its own""");
    }

    @Test
    void aFaultInTheTableIsNamed() throws IOException {
        Path jar = install("a", pom("MIT"), "A.class");
        assertThatThrownBy(() -> ship("[a-1]\nA | MIT | its site", jar))
                .hasMessageContaining("no copyright line for A");
        assertThatThrownBy(() -> ship("[a-1]\nA | Expat | its site", jar))
                .hasMessageContaining("Expat, which is no SPDX");
        assertThatThrownBy(() -> ship("[a-1]\nA | MIT", jar)).hasMessageEndingWith("line: A | MIT");
    }
}
