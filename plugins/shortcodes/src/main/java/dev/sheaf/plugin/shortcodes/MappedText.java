package dev.sheaf.plugin.shortcodes;

import dev.sheaf.api.text.SourceText;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Builds a text from parts of another and from insertions, and remembers where each came from. */
final class MappedText {
    private final SourceText source;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Origin> origins = new TreeMap<>();

    MappedText(SourceText source) {
        this.source = source;
    }

    void copy(int from, int to) {
        origins.put(text.length(), new Origin(from, true));
        text.append(source.text(), from, to);
    }

    /** Adds text all of which is blamed on one offset of the source. */
    void insert(String inserted, int blamed) {
        origins.put(text.length(), new Origin(blamed, false));
        text.append(inserted);
    }

    SourceText build() {
        SourceText original = source;
        NavigableMap<Integer, Origin> parts = origins;
        return SourceText.mapped(text.toString(), offset -> {
            Map.Entry<Integer, Origin> part = parts.floorEntry(offset);
            if (part == null) {
                return original.locate(0);
            }
            Origin origin = part.getValue();
            return original.locate(origin.offset() + (origin.isCopy() ? offset - part.getKey() : 0));
        });
    }

    private record Origin(int offset, boolean isCopy) {}
}
