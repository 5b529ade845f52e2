package dev.sheaf.plugin.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Trace;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what {@link RecordWriter} wrote. The cache has checked that the bytes are whole and of this version. */
final class RecordReader {
    private final ByteBuffer bytes;
    private final Note.Kind[] kinds = Note.Kind.values();
    private final List<String> texts = new ArrayList<>();
    private final List<Trace> traces = new ArrayList<>();

    private RecordReader(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    static BuildRecord read(byte[] bytes) {
        RecordReader in = new RecordReader(bytes);
        return new BuildRecord(
                in.text(),
                in.table(in::text),
                in.table(() -> new BuildRecord.Rendering(in.trace(), in.list(in::text))),
                in.table(in::text));
    }

    private String text() {
        int number = bytes.getInt();
        if (number == RecordWriter.NEW) {
            int length = bytes.getInt();
            texts.add(new String(bytes.array(), bytes.position(), length, UTF_8));
            bytes.position(bytes.position() + length);
            number = texts.size() - 1;
        }
        return texts.get(number);
    }

    private Trace trace() {
        int number = bytes.getInt();
        if (number == RecordWriter.NEW) {
            Trace trace = new Trace(list(() -> new Note(kinds[bytes.getInt()], text(), text())), list(this::trace));
            traces.add(trace);
            return trace;
        }
        return traces.get(number);
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    private <T> Map<String, T> table(Supplier<T> value) {
        Map<String, T> table = new HashMap<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            table.put(text(), value.get());
        }
        return table;
    }
}
