package dev.sheaf.plugin.manual;

import dev.sheaf.api.text.SourceText;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Replaces parts of a text, from its start to its end. Each character of the result keeps its place in its own file. */
final class Splice {
    private record Piece(SourceText source, int from) {}

    private final SourceText source;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Piece> pieces = new TreeMap<>();
    private int copied;

    Splice(SourceText source) {
        this.source = source;
    }

    void replace(int from, int to, String words) {
        replace(from, to, SourceText.mapped(words, offset -> source.locate(from)));
    }

    void replace(int from, int to, SourceText other) {
        append(source, copied, from);
        append(other, 0, other.text().length());
        copied = to;
    }

    private void append(SourceText part, int from, int to) {
        pieces.put(text.length(), new Piece(part, from));
        text.append(part.text(), from, to);
    }

    SourceText build() {
        if (pieces.isEmpty()) {
            return source;
        }
        append(source, copied, source.text().length());
        NavigableMap<Integer, Piece> all = pieces;
        return SourceText.mapped(text.toString(), offset -> {
            Map.Entry<Integer, Piece> piece = Objects.requireNonNull(all.floorEntry(offset));
            return piece.getValue().source().locate(piece.getValue().from() + offset - piece.getKey());
        });
    }
}
