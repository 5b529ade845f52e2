package dev.sheaf.plugin.images;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.plugin.WorkspaceScoped;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.trace.Stamps;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What was last read from each photo and sidecar, by the file's stamp: in memory for this process, and on disk for the next. */
@WorkspaceScoped
final class KnownPhotos {
    private static final int MOST_FILES = 200_000;

    /** Reads a value from a file, or from what was stored of it. */
    interface Reader<S, T> {
        T read(S source) throws IOException;
    }

    interface Writer<T> {
        void write(T value, DataOutputStream out) throws IOException;
    }

    /** @param settings all that a value depends on besides its file */
    record Store<T>(
            Class<T> type, DiskCache disk, String settings, Writer<T> writer, Reader<DataInputStream, T> reader) {}

    private record Known(String stamp, String settings, Object value) {}

    private final Cache<Path, Known> byFile =
            CacheBuilder.newBuilder().maximumSize(MOST_FILES).build();

    @Inject
    KnownPhotos() {}

    <T> T get(Body body, Store<T> store, Reader<byte[], T> reader) throws IOException {
        Optional<Path> file = body.isReady() ? body.file() : Optional.empty();
        Optional<String> stamp = file.flatMap(Stamps::settled);
        if (stamp.isEmpty()) {
            return reader.read(body.bytes());
        }
        String key = DiskCache.key(
                StoredReadings.VERSION,
                store.settings(),
                file.orElseThrow().toAbsolutePath().toString());
        store.disk().keep(key);
        Known known = byFile.getIfPresent(file.orElseThrow());
        if (known == null
                || !known.stamp().equals(stamp.get())
                || !known.settings().equals(store.settings())) {
            known = new Known(
                    stamp.get(), store.settings(), stored(file.orElseThrow(), key, stamp.get(), store, reader));
            byFile.put(file.orElseThrow(), known);
        }
        return store.type().cast(known.value());
    }

    /** The stamp lies within the entry, so that a file has one entry however often it changes. */
    private static <T> T stored(Path file, String key, String stamp, Store<T> store, Reader<byte[], T> reader)
            throws IOException {
        Optional<DataInputStream> entry =
                store.disk().read(key).map(ByteArrayInputStream::new).map(DataInputStream::new);
        if (entry.isPresent() && entry.get().readUTF().equals(stamp)) {
            return store.reader().read(entry.get());
        }
        T value = reader.read(Files.readAllBytes(file));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(stamp);
        store.writer().write(value, out);
        store.disk().write(key, bytes.toByteArray());
        return value;
    }
}
