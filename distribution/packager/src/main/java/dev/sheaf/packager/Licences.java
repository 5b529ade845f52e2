package dev.sheaf.packager;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/**
 * Fills {@code licenses/}: an index of the jars, the texts that they hold, and those that {@link Notices} adds. A library without a
 * text fails the build, and so does one with fonts or programs that the table does not name.
 */
final class Licences {
    private static final Pattern TEXT = Pattern.compile(
            "(?i)(.*/)?([^/]*(licen[cs]e|notice|copying|copyright)[^/]*|ofl[^/]*|about\\.html)(?<!\\.class|\\.java|\\.js|\\.svg|\\.properties)");
    private static final Pattern PAYLOAD = Pattern.compile(
            "(?i).*(\\.(ttf|otf|woff2?|pfb|icc|so|dll|dylib|jnilib|exe|wasm|(min|render)\\.js|tar\\.gz|zip)|/bin/[^/.]+)");

    /** A text that is the jar's own licence. One deep in a package is that of a font or the like. */
    private static final Pattern OWN_TEXT =
            Pattern.compile("(?i)(META-INF/(.*/)?)?((licen[cs]e|copying)(\\.\\w+)?|about\\.html)");

    private static final Pattern APACHE = Pattern.compile("(The )?Apache\\D*2.*");

    private final Poms poms;
    private final Archives archives;
    private final Notices notices;
    private final List<String> faults = new ArrayList<>();
    private final StringBuilder index = new StringBuilder("""
            Sheaf's own jars, lib/sheaf-*, are under the Apache License 2.0, in ../LICENSE. These are the others, with the licences
            that their poms name, the texts beside this file that apply to them, and the fonts, colour profiles and programs inside.
            Each comes from Maven Central, and its source is there too or at the address that its text or its pom gives.
            Where a pom offers a choice that includes the Apache License, Sheaf takes that one.
            """);

    Licences(Poms poms, Archives archives) throws IOException {
        this(poms, archives, Notices.bundled());
    }

    Licences(Poms poms, Archives archives, Notices notices) {
        this.poms = poms;
        this.archives = archives;
        this.notices = notices;
    }

    /** The first lies beside its pom; the second is the copy that is shipped, which may be trimmed. */
    void add(Path jar, Path shipped) throws IOException {
        String name = String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", "");
        boolean isOwn = name.startsWith("sheaf-");
        List<String> lines = new ArrayList<>();
        List<Notice> added = new ArrayList<>();
        if (!isOwn) {
            lines.add("from: " + poms.coordinates(jar));
            if (Files.mismatch(jar, shipped) >= 0) {
                lines.add("changed: files that Sheaf does not use are left out");
            }
            List<String> declared = poms.licences(jar);
            declared.forEach(licence -> lines.add("licence: " + licence));
            // It needs no copyright line, so its standard text is all that such a jar lacks.
            if (declared.stream().anyMatch(APACHE.asMatchPredicate())) {
                added.add(new Notice(name, "Apache-2.0", List.of()));
            }
        }
        Contents contents = keepTexts(name, shipped);
        if (!isOwn
                && !contents.hasOwnText()
                && added.isEmpty()
                && notices.of(name).isEmpty()) {
            faults.add(name + " holds no licence text");
        } else if (!contents.payload().isEmpty() && !notices.names(name)) {
            faults.add(name + " holds " + contents.payload().get(0) + ", which may have a licence of its own");
        }
        added.addAll(notices.of(name));
        lines.addAll(contents.texts());
        if (!added.isEmpty()) {
            lines.add(write(name + "/TERMS.txt", added));
        }
        contents.payload().forEach(file -> lines.add("holds: " + file));
        if (!lines.isEmpty()) {
            index.append('\n').append(name).append(".jar\n");
            lines.forEach(line -> index.append("  ").append(line).append('\n'));
        }
    }

    void finish() throws IOException {
        if (!faults.isEmpty()) {
            throw new IOException("these cannot be shipped until the packager's notices.txt gives their terms:\n  "
                    + String.join("\n  ", faults));
        }
        archives.add("licenses/THIRD-PARTY.txt", index.toString().getBytes(UTF_8));
    }

    /** {@code texts} are lines of the index, and {@code payload} the names of fonts, profiles and programs. */
    private record Contents(List<String> texts, boolean hasOwnText, List<String> payload) {}

    private Contents keepTexts(String name, Path jar) throws IOException {
        List<String> texts = new ArrayList<>();
        List<String> payload = new ArrayList<>();
        boolean hasOwnText = false;
        boolean hasUnpacked = false;
        try (ZipFile zip = new ZipFile(jar.toString())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (TEXT.matcher(entry.getName()).matches()) {
                    texts.add(keep(name + "/" + entry.getName(), zip.getInputStream(entry)));
                    hasOwnText |= OWN_TEXT.matcher(entry.getName()).matches();
                } else if (PAYLOAD.matcher(entry.getName()).matches()) {
                    payload.add(entry.getName());
                    // A jar's packed files are one program for several systems, so one of them has all the texts.
                    if (!hasUnpacked && entry.getName().matches(".*\\.(tar\\.gz|zip)")) {
                        hasUnpacked = true;
                        texts.addAll(keepFromPacked(name, entry.getName(), zip.getInputStream(entry)));
                    }
                }
            }
        }
        return new Contents(texts, hasOwnText, payload);
    }

    private List<String> keepFromPacked(String jar, String file, InputStream in) throws IOException {
        List<String> lines = new ArrayList<>();
        try (ArchiveInputStream<?> packed = file.endsWith(".zip")
                ? new ZipArchiveInputStream(in)
                : new TarArchiveInputStream(new GZIPInputStream(in, 1 << 16))) {
            for (ArchiveEntry entry = packed.getNextEntry(); entry != null; entry = packed.getNextEntry()) {
                if (TEXT.matcher(entry.getName()).matches()) {
                    lines.add(keep(jar + "/" + entry.getName(), packed));
                }
            }
        }
        return lines;
    }

    private String write(String path, List<Notice> added) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Notice notice : added) {
            texts.add(notice.text());
        }
        return keep(path, new ByteArrayInputStream(String.join("\n", texts).getBytes(UTF_8)));
    }

    private String keep(String path, InputStream text) throws IOException {
        archives.add("licenses/" + path, text.readAllBytes());
        return "text: " + path;
    }
}
