package dev.sheaf.plugin.markdown;

import dev.sheaf.plugin.markdown.api.MarkdownSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The link targets and footnotes that a text defines. */
final class Definitions {
    final Map<String, LinkSyntax.Target> links = new HashMap<>();
    final Map<String, Part> footnotes = new HashMap<>();

    /** The footnotes that are referred to, in order of first use. */
    final List<Part> used = new ArrayList<>();

    /** The definitions of links as they are written. */
    final StringBuilder writtenLinks = new StringBuilder();

    /** What looks like a link, but has neither a destination nor a defined label. */
    final List<MarkdownSource.FailedLink> failedLinks = new ArrayList<>();

    /** How many characters the uses of link definitions stand for so far. */
    long expanded;

    /** Null if citations stay text. */
    @Nullable
    Citations citations;

    /** Counts one more use of a footnote, and numbers it on the first; null if it is not defined. */
    @Nullable
    Part use(String label) {
        Part note = footnotes.get(label);
        if (note != null && note.uses++ == 0) {
            used.add(note);
            note.number = used.size();
        }
        return note;
    }
}
