package dev.sheaf.packager;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Fills {@code licenses/}: an index of the jars with their licences, fonts and programs, and the licence texts that they hold. */
final class Licences {
    private static final Pattern TEXT = Pattern.compile(
            "(?i)(.*/)?([^/]*(licen[cs]e|notice|copying|copyright)[^/]*|ofl[^/]*|about\\.html)(?<!\\.class|\\.java|\\.js|\\.svg|\\.properties)");
    private static final Pattern PAYLOAD = Pattern.compile(
            "(?i).*(\\.(ttf|otf|woff2?|pfb|icc|so|dll|dylib|jnilib|exe|wasm|min\\.js|tar\\.gz|zip)|/bin/[^/.]+)");

    private final Poms poms;
    private final Archives archives;
    private final List<String> unlicensed = new ArrayList<>();
    private final StringBuilder index = new StringBuilder("""
            Sheaf's own jars, lib/sheaf-*, are under the Apache License 2.0, in ../LICENSE. These are the others, with the licences
            that their poms name, the texts that they hold, and the fonts, colour profiles and programs inside them.
            """);

    Licences(Poms poms, Archives archives) {
        this.poms = poms;
        this.archives = archives;
    }

    /** The first lies beside its pom; the second is the copy that is shipped, which may be trimmed. */
    void add(Path jar, Path shipped) throws IOException {
        String name = String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", "");
        boolean isOwn = name.startsWith("sheaf-");
        List<String> lines = new ArrayList<>();
        if (!isOwn) {
            poms.licences(jar).forEach(licence -> lines.add("licence: " + licence));
        }
        List<String> payload = new ArrayList<>();
        try (ZipFile zip = new ZipFile(shipped.toString())) {
            boolean hasUnpacked = false;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (TEXT.matcher(entry.getName()).matches()) {
                    lines.add(keep(name + "/" + entry.getName(), zip.getInputStream(entry)));
                } else if (PAYLOAD.matcher(entry.getName()).matches()) {
                    payload.add("holds: " + entry.getName());
                    // A jar's tarballs are one program for several systems, so one of them has all the texts.
                    if (!hasUnpacked && entry.getName().endsWith(".tar.gz")) {
                        hasUnpacked = true;
                        lines.addAll(keepFromTar(name, zip.getInputStream(entry)));
                    }
                }
            }
        }
        if (lines.isEmpty() && !isOwn) {
            unlicensed.add(name);
        }
        lines.addAll(payload);
        if (!lines.isEmpty()) {
            index.append('\n').append(name).append(".jar\n");
            lines.forEach(line -> index.append("  ").append(line).append('\n'));
        }
    }

    void finish() throws IOException {
        if (!unlicensed.isEmpty()) {
            throw new IOException(
                    "neither the pom nor the jar names a licence, so these cannot be shipped: " + unlicensed);
        }
        archives.add("licenses/THIRD-PARTY.txt", index.toString().getBytes(UTF_8));
    }

    private List<String> keepFromTar(String jar, InputStream in) throws IOException {
        List<String> lines = new ArrayList<>();
        try (var tar = new TarArchiveInputStream(new GZIPInputStream(in, 1 << 16))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (TEXT.matcher(entry.getName()).matches()) {
                    lines.add(keep(jar + "/" + entry.getName(), tar));
                }
            }
        }
        return lines;
    }

    private String keep(String path, InputStream text) throws IOException {
        archives.add("licenses/" + path, text.readAllBytes());
        return "text: " + path;
    }
}
