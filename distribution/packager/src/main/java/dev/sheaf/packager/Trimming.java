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
            "docx4j-export-fo-fonts-croscore-\\d.*",
            "fonts/Arimo/.*",
            // The other patterns are under the GPL or the LPPL, or are rarely needed. Hyphenation names these too.
            "fop-hyph-\\d.*",
            "hyph/(?!(da|de|el|en|en_GB|es|et|fi|fr|it|nb|nl|pl|pt|sl|uk)\\.hyp$).+",
            // FOP only hyphenates and reads kerning.
            "fop-core-\\d.*",
            "org/apache/fop/(?!hyphenation/.*class$|complexscripts/(fonts|util|scripts)/|fonts/(truetype/)?[^/]+$|util/Char).+|META-INF/services/.*",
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
