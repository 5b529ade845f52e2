package dev.sheaf.plugin.citations;

import dev.sheaf.plugin.citations.csl.Citation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A citation as Pandoc's Markdown writes it: {@code [see @a, p. 3; -@b]}, {@code @a} or {@code @a [p. 3]}. */
record WrittenCitation(boolean isNarrative, List<Item> items) {
    /** Signs count as a part of a key only between letters or digits. A key in braces may hold any. */
    private static final String KEY =
            "@(?:\\{([^{}\\s]++)}|([\\p{L}\\p{N}_](?:[\\p{L}\\p{M}\\p{N}_]|[:.#$%&+?<>~/-](?=[\\p{L}\\p{N}_/]))*+))";

    private static final Pattern ITEM = Pattern.compile("(?<![\\p{L}\\p{N}\\\\/.])(-?)" + KEY);
    private static final Pattern NARRATIVE =
            Pattern.compile("(?<![\\p{L}\\p{N}/.@])" + KEY + "(?: ?\\[(?!\\^)([^\\[\\]@]++)](?![(\\[]))?");

    /** One key, which stands at an offset. */
    record Item(String key, int at, String prefix, String suffix, boolean hidesAuthor) {}

    /** Nothing unless each part between semicolons has a key. */
    static Optional<WrittenCitation> of(String written) {
        if (!written.startsWith("[")) {
            Matcher found = NARRATIVE.matcher(written);
            return found.matches() ? Optional.of(narrative(found)) : Optional.empty();
        }
        List<Item> items = new ArrayList<>();
        int from = 1;
        for (String part : written.substring(1, written.length() - 1).split(";", -1)) {
            Matcher item = ITEM.matcher(part);
            if (!item.find()) {
                return Optional.empty();
            }
            items.add(new Item(
                    item.group(item.group(2) == null ? 3 : 2),
                    from + item.start(),
                    part.substring(0, item.start()).strip(),
                    part.substring(item.end()).stripTrailing(),
                    !item.group(1).isEmpty()));
            from += part.length() + 1;
        }
        return Optional.of(new WrittenCitation(false, items));
    }

    /** The narrative citation that begins at an index, as it is written. */
    static Optional<String> narrativeAt(String text, int at) {
        Matcher found = NARRATIVE.matcher(text).region(at, text.length()).useTransparentBounds(true);
        return found.lookingAt() ? Optional.of(found.group()) : Optional.empty();
    }

    private static WrittenCitation narrative(Matcher found) {
        String suffix = found.group(3) == null ? "" : ", " + found.group(3).strip();
        return new WrittenCitation(
                true, List.of(new Item(found.group(found.group(1) == null ? 2 : 1), 0, "", suffix, false)));
    }

    /** Nothing if the library lacks one of its works. */
    Optional<Citation> in(Library library) {
        List<Citation.Cite> cites = items.stream()
                .flatMap(item -> library
                        .find(item.key())
                        .map(work -> new Citation.Cite(work, item.prefix(), item.suffix(), item.hidesAuthor()))
                        .stream())
                .toList();
        return cites.size() < items.size() ? Optional.empty() : Optional.of(new Citation(isNarrative, cites));
    }
}
