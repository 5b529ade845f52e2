package dev.sheaf.packager;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
            // The other patterns are only under the GPL or the LPPL, or are rarely needed. Hyphenation names these too.
            "fop-hyph-\\d.*",
            "hyph/(?!(da|de|el|en|en_GB|es|et|fi|fr|it|nb|nl|pl|pt|sl|uk)\\.hyp$).+",
            // FOP only hyphenates and reads kerning.
            "fop-core-\\d.*",
            "org/apache/fop/(?!hyphenation/.*class$|complexscripts/(fonts|util|scripts)/|fonts/(truetype/)?[^/]+$|util/Char).+|META-INF/services/.*",
            // Those of Style.BUNDLED in the plugin citations stay. Each holds its authors and its licence.
            "styles-\\d.*",
            "(?!META-INF/|(american-medical-association|apa|association-for-computing-machinery|chicago-author-date"
                    + "|chicago-(full)?note-bibliography|harvard-cite-them-right|ieee|modern-language-association|nature"
                    + "|springer-lecture-notes-in-computer-science|vancouver)\\.csl$).*",
            // The Marvin filters are under the GPL.
            "scrimage-filters-\\d.*",
            "thirdparty/marvin/.*",
            // The icon sets have many owners and licences, and the theme sunlust is under the GPL.
            // The README of the plugin diagrams says what is missing.
            "plantuml-mit-\\d.*",
            "stdlib/(?!c4/|archimate/)[^/]+/.*|org/openpdf/.*|org/stathissideris/.*|themes/puml-theme-sunlust\\.puml"
                    + "|net/sourceforge/plantuml/(emoji/data/.*\\.svg|windowsdot/.*\\.dat|dedication/.*\\.png|(swing|ant)/.*)");

    /** A zip ends with its comment. */
    private static final String COMMENT = "Repacked for Sheaf";

    private Trimming() {}

    /** Whether the bytes of a jar came from {@link #without}, so that its entries are not packed. */
    static boolean isRewritten(byte[] jar) {
        int start = jar.length - COMMENT.length();
        return start >= 0 && new String(jar, start, COMMENT.length(), US_ASCII).equals(COMMENT);
    }

    /** Rewrites the jar, if it is one of those. */
    static void trim(Path jar) throws IOException {
        for (Map.Entry<String, String> rule : UNUSED.entrySet()) {
            if (String.valueOf(jar.getFileName()).matches(rule.getKey())) {
                Files.write(jar, without(jar, Pattern.compile(rule.getValue()).asMatchPredicate()));
            }
        }
    }

    /** The other entries are not packed: the archive around them packs thousands of small files far better as one. */
    static byte[] without(Path jar, Predicate<String> unused) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile whole = new ZipFile(jar.toString());
                ZipOutputStream trimmed = new ZipOutputStream(bytes)) {
            trimmed.setComment(COMMENT);
            trimmed.setMethod(ZipEntry.STORED);
            for (ZipEntry entry : Collections.list(whole.entries())) {
                if (!unused.test(entry.getName())) {
                    ZipEntry copy = new ZipEntry(entry.getName());
                    copy.setTimeLocal(entry.getTimeLocal());
                    copy.setSize(entry.getSize());
                    copy.setCrc(entry.getCrc());
                    trimmed.putNextEntry(copy);
                    whole.getInputStream(entry).transferTo(trimmed);
                }
            }
        }
        return bytes.toByteArray();
    }
}
