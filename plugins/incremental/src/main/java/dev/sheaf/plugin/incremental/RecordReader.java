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
                in.table(in::loneText),
                in.table(() -> new BuildRecord.Rendering(in.trace(), in.list(in::text))),
                in.table(in::loneText));
    }

    private String text() {
        int number = bytes.getInt();
        if (number == RecordWriter.NEW) {
            texts.add(loneText());
            number = texts.size() - 1;
        }
        return texts.get(number);
    }

    private String loneText() {
        int length = bytes.getInt();
        bytes.position(bytes.position() + length);
        return new String(bytes.array(), bytes.position() - length, length, UTF_8);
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
        int size = bytes.getInt();
        Map<String, T> table = new HashMap<>(size * 2);
        for (int left = size; left > 0; left--) {
            table.put(text(), value.get());
        }
        return table;
    }
}
