package dev.sheaf.plugin.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.trace.Trace;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Writes a record. A text or trace that occurs again is written as its number. */
final class RecordWriter {
    static final int NEW = -1;

    private final Map<String, Integer> texts;
    private final Map<Trace, Integer> traces;
    private ByteBuffer bytes;

    /** The sizes are those of a plain blog, which spares most of the growing. */
    private RecordWriter(int files) {
        texts = new HashMap<>(files * 4);
        traces = new IdentityHashMap<>(files * 2);
        bytes = ByteBuffer.allocate(files * 200);
    }

    static byte[] write(BuildRecord record) {
        RecordWriter out = new RecordWriter(record.files().size());
        out.text(record.index());
        out.table(record.bodies(), out::loneText);
        out.table(record.renderings(), rendering -> {
            out.trace(rendering.trace());
            out.list(rendering.sequels(), out::text);
        });
        out.table(record.files(), out::loneText);
        return Arrays.copyOf(out.bytes.array(), out.bytes.position());
    }

    private void number(int value) {
        roomFor(Integer.BYTES).putInt(value);
    }

    private ByteBuffer roomFor(int length) {
        if (bytes.remaining() < length) {
            bytes = ByteBuffer.allocate(bytes.capacity() * 3 / 2 + length).put(bytes.flip());
        }
        return bytes;
    }

    /** A text that is not expected to occur again, such as a stamp, gets no number. */
    private void loneText(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        number(encoded.length);
        roomFor(encoded.length).put(encoded);
    }

    private void text(String text) {
        Integer known = texts.putIfAbsent(text, texts.size());
        number(known == null ? NEW : known);
        if (known == null) {
            loneText(text);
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
