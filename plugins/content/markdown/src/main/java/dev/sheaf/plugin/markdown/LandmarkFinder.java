package dev.sheaf.plugin.markdown;

import dev.sheaf.plugin.markdown.api.MarkdownSource.Landmark;
import dev.sheaf.plugin.markdown.api.MarkdownSource.Landmarks;
import java.util.ArrayList;
import java.util.List;

/** Finds where the sections, named blocks and footnotes of a text begin and end. A block ends at the line on which the next begins. */
final class LandmarkFinder {
    private final String text;
    private final List<Landmark> sections = new ArrayList<>();
    private final List<Landmark> blocks = new ArrayList<>();
    private final StringBuilder definitions;

    private LandmarkFinder(String text, Tree tree) {
        this.text = text;
        this.definitions = new StringBuilder(tree.definitions().writtenLinks);
    }

    static Landmarks in(String text, Tree tree) {
        LandmarkFinder finder = new LandmarkFinder(text, tree);
        finder.visit(tree.root().children, text.length());
        return new Landmarks(List.copyOf(finder.sections), List.copyOf(finder.blocks), finder.definitions.toString());
    }

    private void visit(List<Part> siblings, int end) {
        for (int i = 0; i < siblings.size(); i++) {
            Part part = siblings.get(i);
            int to = Math.max(part.start, startOf(siblings, i + 1, end));
            for (String id : part.blockIds) {
                int from = part.kind == PartType.INDENTED_CODE ? startOf(siblings, i, end) : part.start;
                blocks.add(new Landmark(id, BlockIds.anchor(id), from, to));
            }
            if (part.kind == PartType.HEADING) {
                int next = i + 1;
                while (next < siblings.size() && !endsSection(siblings.get(next), part.number)) {
                    next++;
                }
                sections.add(new Landmark(part.lines.text, part.id(), part.start, startOf(siblings, next, end)));
            } else if (part.kind == PartType.FOOTNOTE) {
                definitions.append("\n\n").append(text, part.start, to);
            }
            if (part.kind != PartType.TABLE) {
                visit(part.children, to);
            }
        }
    }

    private static boolean endsSection(Part part, int level) {
        return part.kind == PartType.HEADING && part.number <= level;
    }

    private int startOf(List<Part> siblings, int index, int fallback) {
        return index < siblings.size() ? text.lastIndexOf('\n', siblings.get(index).start - 1) + 1 : fallback;
    }
}
