package dev.sheaf.plugin.codeblocks.api;

import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a part out of a file's text. A result has no line end after its last line. A part that the file lacks is a {@link SiteException}
 * without a place, for the caller to give it that of the inclusion.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public final class Excerpts {
    /** As the last line: to the file's end. */
    public static final int END = Integer.MAX_VALUE;

    private static final String NAME = "([\\p{L}\\p{M}\\p{N}_]++(?:[-.]++[\\p{L}\\p{M}\\p{N}_]++){0,50}+)";
    /** An editor's region stands alone in its line, apart from the signs of a comment. */
    private static final String ALONE = "^[^\\p{L}\\p{N}\"'`]{0,200}#\\s?";

    private static final Pattern START = Pattern.compile("\\bANCHOR:\\s*+" + NAME + "|\\[start:" + NAME + "]|\\btag::"
            + NAME + "\\[]|" + ALONE + "region\\s++" + NAME + "\\W*+$");
    private static final Pattern STOP = Pattern.compile("\\bANCHOR_END:\\s*+" + NAME + "|\\[end:" + NAME + "]|\\bend::"
            + NAME + "\\[]|" + ALONE + "endregion(?:\\s++" + NAME + ")?\\W*+$");

    private Excerpts() {}

    /** The lines from {@code first} to {@code last}, both included and counted from 1. The last may lie past the end. */
    public static String lines(SourceText file, int first, int last) {
        if (first < 1 || last < first) {
            throw new SiteException(
                    first < 1 ? "there is no line " + first : "line " + last + " comes before line " + first,
                    "count lines from 1, and name the lower number first");
        }
        List<String> lines = file.text().lines().toList();
        if (first > Math.max(1, lines.size())) {
            throw new SiteException(nameOf(file) + " has no line " + first, "it ends at line " + lines.size());
        }
        return String.join("\n", lines.subList(first - 1, Math.min(last, lines.size())));
    }

    /**
     * The lines between the marks of a region, without the marks of any other. A region may come in several pieces, and one that is
     * never closed reaches to the end. The marks are {@code ANCHOR: name} and {@code ANCHOR_END: name}, {@code #region name} and
     * {@code #endregion}, {@code [start:name]} and {@code [end:name]}, or {@code tag::name[]} and {@code end::name[]}.
     */
    public static String region(SourceText file, String name) {
        String wanted = UrlPaths.composed(name);
        Set<String> names = new TreeSet<>();
        Deque<String> open = new ArrayDeque<>();
        List<String> kept = new ArrayList<>();
        boolean isInside = false;
        for (String line : file.text().lines().toList()) {
            String started = nameIn(line, START);
            String stopped = started == null ? nameIn(line, STOP) : null;
            if (started != null) {
                names.add(started);
                open.push(started);
                isInside |= started.equals(wanted);
            } else if (stopped != null) {
                // A mark without a name closes the innermost region.
                String innermost = open.poll();
                isInside &= !wanted.equals(stopped.isEmpty() ? innermost : stopped);
            } else if (isInside) {
                kept.add(line);
            }
        }
        if (!names.contains(wanted)) {
            throw new SiteException(
                    nameOf(file) + " has no region \"" + name + "\"",
                    Objects.requireNonNullElse(
                            Hints.choices(wanted, names),
                            "mark it with the comments \"ANCHOR: " + name + "\" and \"ANCHOR_END: " + name + "\""));
        }
        return String.join("\n", kept);
    }

    /** The name in a line's mark, which may be empty; null if the line has no such mark. */
    private static @Nullable String nameIn(String line, Pattern mark) {
        Matcher found = mark.matcher(line);
        if (!found.find()) {
            return null;
        }
        for (int group = 1; group <= found.groupCount(); group++) {
            if (found.group(group) != null) {
                return UrlPaths.composed(found.group(group));
            }
        }
        return "";
    }

    private static String nameOf(SourceText file) {
        return file.locate(0).file();
    }
}
