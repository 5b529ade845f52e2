package dev.sheaf.api.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apiguardian.api.API;

/**
 * A folder of results, each named by a hash of all that it depends on. An entry ends in a checksum, so one that is cut short
 * or damaged counts as missing. It is safe on any thread, and builds may share the folder. If the folder is read-only or
 * full, the build gets one warning, and this object holds the entries for as long as there is memory to spare.
 *
 * <pre>{@code
 * DiskCache cache = config.caches().open(config.cacheFolder().resolve("sass"));
 * byte[] css = cache.get(DiskCache.key("v1", options, source), () -> compile(source));
 * }</pre>
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class DiskCache {
    private static final Pattern ENTRY = Pattern.compile("\\p{XDigit}{32}(\\.\\w+)?");
    private static final Pattern LEFT_OVER = Pattern.compile("\\p{XDigit}{2}\\.\\p{XDigit}+\\.tmp");
    private final Path folder;
    private final Set<String> used = ConcurrentHashMap.newKeySet();
    private final Map<String, SoftReference<byte[]>> unwritten = new ConcurrentHashMap<>();

    public DiskCache(Path folder) {
        this.folder = folder;
    }

    /** The key for these parts, of which one should be a version. An extension may be added to it. */
    public static String key(String... parts) {
        StringBuilder all = new StringBuilder();
        for (String part : parts) {
            all.append(part.length()).append(':').append(part);
        }
        return Digests.of(all.toString()).substring(0, 32);
    }

    /** The entry, made and stored if it is missing. */
    public byte[] get(String key, Supplier<byte[]> maker) {
        return read(key).orElseGet(() -> {
            byte[] made = maker.get();
            write(key, made);
            return made;
        });
    }

    public Optional<byte[]> read(String key) {
        keep(key);
        Optional<byte[]> held = Optional.ofNullable(unwritten.get(key)).map(SoftReference::get);
        if (held.isPresent()) {
            return held.map(byte[]::clone);
        }
        byte[] stored;
        try {
            stored = Files.readAllBytes(file(key));
        } catch (IOException missing) {
            return Optional.empty();
        }
        int length = stored.length - Integer.BYTES;
        return length >= 0 && ByteBuffer.wrap(stored).getInt(length) == checksum(key, stored, length)
                ? Optional.of(Arrays.copyOf(stored, length))
                : Optional.empty();
    }

    public void write(String key, byte[] bytes) {
        keep(key);
        try {
            AtomicFiles.write(
                    file(key),
                    ByteBuffer.allocate(bytes.length + Integer.BYTES)
                            .put(bytes)
                            .putInt(checksum(key, bytes, bytes.length))
                            .array());
            unwritten.remove(key);
        } catch (IOException e) {
            unwritten.put(key, new SoftReference<>(bytes.clone()));
            CacheFolders.warn(folder, e);
        }
    }

    /** Shields an entry from {@link #dropUnused}, as reading or writing it does. */
    public void keep(String key) {
        used.add(key);
    }

    /** The keys of all entries. */
    public List<String> keys() {
        try {
            return names().stream().filter(ENTRY.asMatchPredicate()).toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /** The bytes that all entries take. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public long size() {
        return keys().stream().mapToLong(key -> Folders.size(file(key))).sum();
    }

    /** Deletes the entries that this object has not used, and returns their number. Files of other programs stay. */
    public int dropUnused() {
        int dropped = 0;
        try {
            for (String key : names()) {
                if ((ENTRY.matcher(key).matches() || LEFT_OVER.matcher(key).matches())
                        && !used.contains(key)
                        && BusyFiles.delete(file(key))) {
                    dropped++;
                }
            }
        } catch (IOException e) {
            CacheFolders.warn(folder, e);
        }
        return dropped;
    }

    /** What the key of each file would be. */
    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder)
                ? Files.find(folder, 2, (file, attributes) -> attributes.isRegularFile())
                : Stream.empty()) {
            return files.map(folder::relativize)
                    .filter(inside -> inside.getNameCount() == 2
                            && inside.getName(0).toString().length() == 2)
                    .map(inside -> inside.getName(0).toString() + inside.getFileName())
                    .sorted()
                    .toList();
        }
    }

    private Path file(String key) {
        return folder.resolve(key.substring(0, 2)).resolve(key.substring(2));
    }

    private static int checksum(String key, byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(key.getBytes(UTF_8));
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }
}
