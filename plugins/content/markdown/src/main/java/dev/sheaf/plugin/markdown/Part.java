package dev.sheaf.plugin.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A block of the tree that is rendered. Offsets are into the source. */
final class Part {
    PartType kind;
    final int start;
    final List<Part> children = new ArrayList<>();
    Map<String, Object> attributes = Map.of();

    /** Where code ends. */
    int end;

    /** The names that {@code ^block-id} gives it. */
    List<String> blockIds = List.of();

    /** A heading's level, a list's first number (-1 for bullets), or a footnote's number. */
    int number;

    /** How often a footnote is referred to. */
    int uses;

    /** Whether the paragraphs of a list or definition go without tags, or attributes touch the block above. */
    boolean tight;

    /** The text of code or raw HTML. */
    String literal = "";

    /** A fence's language, a footnote's label, or a cell's alignment. */
    String label = "";

    /** The text that is parsed into {@link #inlines}. */
    Lines lines = Lines.EMPTY;

    List<Inline> inlines = List.of();

    Part(PartType kind, int start) {
        this.kind = kind;
        this.start = start;
    }

    String id() {
        return String.valueOf(attributes.getOrDefault("id", ""));
    }
}
