package dev.sheaf.packager;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Gathers files, and writes them as a tar.gz and a zip with one folder at the top. The same files give the same bytes. */
final class Archives {
    private final String name;
    private final Instant time;
    private final Map<String, byte[]> files = new TreeMap<>();

    Archives(String name, Instant time) {
        this.name = name;
        this.time = time;
    }

    /** The same files, under a longer name. */
    Archives copy(String suffix) {
        Archives copy = new Archives(name + suffix, time);
        copy.files.putAll(files);
        return copy;
    }

    void add(String path, byte[] bytes) {
        files.put(path, bytes);
    }

    void remove(String path) {
        files.remove(path);
    }

    void addFolder(String prefix, Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                add(prefix + folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
    }

    void write(Path folder) throws IOException {
        writeTar(folder);
        writeZip(folder);
    }

    void writeTar(Path folder) throws IOException {
        Path file = folder.resolve(name + ".tar.gz");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
                var gzip = new Gzip(out);
                var tar = new TarArchiveOutputStream(new BufferedOutputStream(gzip, 1 << 16), "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            for (var each : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(name + "/" + each.getKey());
                entry.setSize(each.getValue().length);
                entry.setMode(mode(each.getKey()));
                entry.setModTime(time.toEpochMilli());
                gzip.level(
                        isPacked(each.getKey(), each.getValue())
                                ? Deflater.NO_COMPRESSION
                                : Deflater.DEFAULT_COMPRESSION);
                tar.putArchiveEntry(entry);
                tar.write(each.getValue());
                tar.closeArchiveEntry();
            }
        }
    }

    void writeZip(Path folder) throws IOException {
        // A zip holds local times.
        long local = LocalDateTime.ofInstant(time, ZoneOffset.UTC)
                .atZone(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli();
        try (var zip = new ZipArchiveOutputStream(folder.resolve(name + ".zip"))) {
            for (var each : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(name + "/" + each.getKey());
                entry.setMethod(isPacked(each.getKey(), each.getValue()) ? ZipEntry.STORED : ZipEntry.DEFLATED);
                entry.setUnixMode(mode(each.getKey()));
                entry.setTime(local);
                zip.putArchiveEntry(entry);
                zip.write(each.getValue());
                zip.closeArchiveEntry();
            }
        }
    }

    /** Packing such a file again would take long and gain little. */
    private static boolean isPacked(String path, byte[] bytes) {
        return path.endsWith(".jar") && !Trimming.isRewritten(bytes);
    }

    /** A gzip stream whose level can change on the way. */
    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
        }

        void level(int level) {
            def.setLevel(level);
        }
    }

    /** Not taken from the disk, since Windows has no such mark. Java starts other programs through its jspawnhelper. */
    private static int mode(String path) {
        return path.matches("(runtime/)?bin/.*|runtime/lib/(jspawnhelper|jexec)") ? 0100755 : 0100644;
    }
}
