package dev.sheaf.packager;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Takes out of the largest jars what Sheaf does not use. */
final class Trimming {
    /** A pattern for the name of a jar, and one for the entries that it loses. */
    private static final Map<String, String> UNUSED = Map.of(
            "mermaid-\\d.*",
            "META-INF/resources/webjars/mermaid/[^/]+/(?!LICENSE$|dist/mermaid\\.min\\.js$).+",
            "viz\\.js-graphviz-java-\\d.*",
            ".*/(lite\\.render|viz|viz\\.es)\\.js",
            // The icon sets have many owners and licences. The README of the plugin diagrams says what is missing.
            "plantuml-mit-\\d.*",
            "stdlib/(?!c4/|archimate/)[^/]+/.*|org/openpdf/.*|org/stathissideris/.*"
                    + "|net/sourceforge/plantuml/(emoji/data/.*\\.svg|windowsdot/.*\\.dat|dedication/.*\\.png|(swing|ant)/.*)");

    private Trimming() {}

    static boolean appliesTo(String name) {
        return UNUSED.keySet().stream().anyMatch(name::matches);
    }

    /** Rewrites the jar, if it is one of those. */
    static void trim(Path jar) throws IOException {
        for (Map.Entry<String, String> rule : UNUSED.entrySet()) {
            if (String.valueOf(jar.getFileName()).matches(rule.getKey())) {
                Files.write(jar, without(jar, rule.getValue()));
            }
        }
    }

    private static byte[] without(Path jar, String unused) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile whole = new ZipFile(jar.toString());
                ZipOutputStream trimmed = new ZipOutputStream(bytes)) {
            // The archive around it packs thousands of small files far better if they are not packed one by one.
            trimmed.setLevel(0);
            for (ZipEntry entry : Collections.list(whole.entries())) {
                if (!entry.getName().matches(unused)) {
                    ZipEntry copy = new ZipEntry(entry.getName());
                    copy.setTimeLocal(entry.getTimeLocal());
                    trimmed.putNextEntry(copy);
                    whole.getInputStream(entry).transferTo(trimmed);
                }
            }
        }
        return bytes.toByteArray();
    }
}
