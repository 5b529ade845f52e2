package dev.sheaf.packager;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrimmingTest {
    private static final String MERMAID = "META-INF/resources/webjars/mermaid/11.0.0/";

    @TempDir
    Path folder;

    @Test
    void mermaidKeepsOneScriptAndItsLicence() throws IOException {
        assertEquals(
                List.of(MERMAID + "LICENSE", MERMAID + "dist/mermaid.min.js"),
                trimmed(
                        "mermaid-11.0.0.jar",
                        MERMAID + "LICENSE",
                        MERMAID + "dist/mermaid.min.js",
                        MERMAID + "dist/mermaid.min.js.map"));
    }

    @Test
    void plantUmlLosesItsIconSets() throws IOException {
        assertEquals(
                List.of("stdlib/c4/puml.spm", "net/sourceforge/plantuml/emoji/Emoji.class"),
                trimmed(
                        "plantuml-mit-1.2.jar",
                        "stdlib/c4/puml.spm",
                        "stdlib/aws/puml.spm",
                        "net/sourceforge/plantuml/emoji/Emoji.class"));
    }

    @Test
    void aFewCitationStylesStay() throws IOException {
        assertEquals(
                List.of("apa.csl", "ieee.csl"),
                trimmed("styles-24.3.jar", "apa.csl", "apa-cv.csl", "dependent/apa.csl", "ieee.csl"));
    }

    @Test
    void whatIsUnderTheGplGoes() throws IOException {
        assertEquals(
                List.of("thirdparty/jhlabs/A.class"),
                trimmed("scrimage-filters-4.jar", "thirdparty/jhlabs/A.class", "thirdparty/marvin/image/B.class"));
        assertEquals(
                List.of("themes/puml-theme-toy.puml"),
                trimmed("plantuml-mit-1.jar", "themes/puml-theme-toy.puml", "themes/puml-theme-sunlust.puml"));
    }

    @Test
    void otherJarsStayWhole() throws IOException {
        assertEquals(List.of("org/openpdf/A.class"), trimmed("other-1.jar", "org/openpdf/A.class"));
    }

    /** Each entry holds its own name, and the result is what the remaining ones hold. */
    private List<String> trimmed(String name, String... entries) throws IOException {
        Path jar = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                out.write(entry.getBytes(UTF_8));
            }
        }
        Trimming.trim(jar);
        List<String> kept = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toString())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                kept.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return kept;
    }
}
