package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The text of one diagram, with the place where each of its lines is written. */
final class DiagramText {
    /** In characters, with all that is included. */
    static final int LONGEST = 200_000;

    private final StringBuilder text = new StringBuilder();
    private final List<Location> places = new ArrayList<>();
    private final Location fence;

    DiagramText(Location fence) {
        this.fence = fence;
    }

    static DiagramText of(Element.CodeBlock block) {
        DiagramText diagram = new DiagramText(block.location());
        List<String> lines = block.code().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            diagram.add(lines.get(i), below(diagram.fence, i + 1));
        }
        return diagram;
    }

    static Location below(Location start, int lines) {
        return new Location(start.file(), start.line() + lines, start.column());
    }

    void add(String line, Location place) {
        if (text.length() + line.length() > LONGEST) {
            throw new SiteException(
                    fence,
                    String.format(Locale.ROOT, "this diagram is longer than %,d characters", LONGEST),
                    "split it, or draw it beforehand and show it as a picture");
        }
        text.append(line).append('\n');
        places.add(place);
    }

    String text() {
        return text.toString();
    }

    /** The place of a line that is counted from 1, or the fence for any other number. */
    Location place(int line) {
        return line >= 1 && line <= places.size() ? places.get(line - 1) : fence;
    }
}
