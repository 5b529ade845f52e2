package dev.sheaf.plugin.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.trace.Trace;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Writes a record. A text or trace that occurs again is written as its number. */
final class RecordWriter {
    static final int NEW = -1;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);
    private final ByteBuffer number = ByteBuffer.allocate(Integer.BYTES);
    private final Map<String, Integer> texts = new HashMap<>();
    private final Map<Trace, Integer> traces = new HashMap<>();

    private RecordWriter() {}

    static byte[] write(BuildRecord record) {
        RecordWriter out = new RecordWriter();
        out.text(record.index());
        out.table(record.bodies(), out::text);
        out.table(record.renderings(), rendering -> {
            out.trace(rendering.trace());
            out.list(rendering.sequels(), out::text);
        });
        out.table(record.files(), out::text);
        return out.bytes.toByteArray();
    }

    private void number(int value) {
        bytes.writeBytes(number.putInt(0, value).array());
    }

    private void text(String text) {
        Integer known = texts.putIfAbsent(text, texts.size());
        number(known == null ? NEW : known);
        if (known == null) {
            byte[] encoded = text.getBytes(UTF_8);
            number(encoded.length);
            bytes.writeBytes(encoded);
        }
    }

    private void trace(Trace trace) {
        Integer known = traces.get(trace);
        number(known == null ? NEW : known);
        if (known == null) {
            list(trace.notes(), note -> {
                number(note.kind().ordinal());
                text(note.name());
                text(note.value());
            });
            list(trace.parts(), this::trace);
            traces.put(trace, traces.size());
        }
    }

    private <T> void list(Collection<T> items, Consumer<T> item) {
        number(items.size());
        items.forEach(item);
    }

    private <T> void table(Map<String, T> table, Consumer<T> value) {
        list(table.entrySet(), entry -> {
            text(entry.getKey());
            value.accept(entry.getValue());
        });
    }
}
