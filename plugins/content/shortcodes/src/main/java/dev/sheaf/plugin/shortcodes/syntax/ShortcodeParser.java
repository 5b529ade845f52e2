package dev.sheaf.plugin.shortcodes.syntax;

import dev.sheaf.api.limit.Limit;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the shortcodes in a text. A closing tag pairs with the nearest open tag of its name, and a tag that none pairs
 * with stands alone. If a closing tag is left over, the text is read again as Hugo reads it: any closing tag ends the nearest
 * shortcode that takes inner text, if only its name has been used before.
 */
public final class ShortcodeParser {
    private final SourceText source;
    private final String text;
    private final Limit nesting;
    private final Predicate<ShortcodeTag> takesAnyCloser;
    private final Set<String> names = new HashSet<>();
    private final List<ShortcodeNode> nodes = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();

    private ShortcodeParser(SourceText source, Limit nesting, Predicate<ShortcodeTag> takesAnyCloser) {
        this.takesAnyCloser = takesAnyCloser;
        this.nesting = nesting;
        this.source = source;
        this.text = source.text();
    }

    /** Whether there is anything to parse. */
    public static boolean hasTags(String text) {
        return nextTag(text, 0) >= 0;
    }

    /** A text with the same offsets, in which the parser does not see the tags that {@code choice} picks from all. */
    public static SourceText masked(SourceText source, UnaryOperator<List<Integer>> choice) {
        String text = source.text();
        List<Integer> openers = IntStream.iterate(nextTag(text, 0), at -> at >= 0, at -> nextTag(text, at + 1))
                .boxed()
                .toList();
        if (openers.isEmpty()) {
            return source;
        }
        StringBuilder masked = new StringBuilder(text);
        choice.apply(openers).forEach(at -> masked.setCharAt(at + 1, ' '));
        return SourceText.mapped(masked.toString(), source::locate);
    }

    /** The parts of a text, or a {@link SiteException} at the first fault. */
    public static List<ShortcodeNode> parse(SourceText source, Limit nesting, Predicate<ShortcodeTag> takesInner) {
        try {
            return new ShortcodeParser(source, nesting, tag -> false).parse();
        } catch (SiteException byNames) {
            try {
                return new ShortcodeParser(source, nesting, takesInner).parse();
            } catch (SiteException alsoAsHugo) {
                throw byNames;
            }
        }
    }

    /** Visits every shortcode of a tree, in the order of the text. */
    public static void forEachUse(List<ShortcodeNode> nodes, Consumer<ShortcodeNode.Use> visitor) {
        for (ShortcodeNode node : nodes) {
            if (node instanceof ShortcodeNode.Use use) {
                visitor.accept(use);
                forEachUse(use.inner(), visitor);
            }
        }
    }

    private static int nextTag(String text, int from) {
        for (int at = text.indexOf("{{", from); at >= 0 && at + 2 < text.length(); at = text.indexOf("{{", at + 1)) {
            if (text.charAt(at + 2) == '<' || text.charAt(at + 2) == '%') {
                return at;
            }
        }
        return -1;
    }

    private List<ShortcodeNode> parse() {
        int at = 0;
        for (int start = nextTag(text, 0); start >= 0; start = nextTag(text, at)) {
            addText(at, start);
            at = text.startsWith("/*", start + 3) ? addEscaped(start) : addTag(new TagReader(source, start).read());
        }
        addText(at, text.length());
        return nodes;
    }

    private void addText(int from, int to) {
        if (from < to) {
            nodes.add(new ShortcodeNode.Text(from, to));
        }
    }

    /** Keeps a commented tag as text, without the comment's marks. */
    private int addEscaped(int start) {
        String closer = "*/" + TagReader.closerOf(text, start);
        int end = text.indexOf(closer, start + 5);
        if (end < 0) {
            throw new SiteException(
                    source.locate(start), "this escaped shortcode is not closed", "end it with " + closer);
        }
        addText(start, start + 3);
        addText(start + 5, end);
        addText(end + 2, end + 5);
        return end + 5;
    }

    private int addTag(ShortcodeTag tag) {
        if (tag.role() == ShortcodeTag.Role.CLOSING) {
            close(tag);
            return tag.end();
        }
        names.add(tag.name());
        if (tag.role() == ShortcodeTag.Role.OPENING && tag.isInline()) {
            return addDefinition(tag);
        }
        if (tag.role() == ShortcodeTag.Role.OPENING) {
            open.push(new Open(tag, nodes.size()));
        }
        nodes.add(new ShortcodeNode.Use(tag, List.of(), false));
        return tag.end();
    }

    private int addDefinition(ShortcodeTag tag) {
        int next = nextTag(text, tag.end());
        ShortcodeTag closing = next < 0 || text.startsWith("/*", next + 3) ? tag : new TagReader(source, next).read();
        if (closing.role() != ShortcodeTag.Role.CLOSING || !closing.name().equals(tag.name())) {
            throw new SiteException(
                    source.locate(tag.start()),
                    "the inline shortcode \"" + tag.name() + "\" is not closed, or holds another shortcode",
                    "end a definition with {{< /" + tag.name() + " >}}, and call it again as {{< " + tag.name()
                            + " />}}");
        }
        nodes.add(new ShortcodeNode.Use(tag, List.of(new ShortcodeNode.Text(tag.end(), next)), true));
        return closing.end();
    }

    private void close(ShortcodeTag closing) {
        Open match = open.stream()
                .filter(candidate -> candidate.tag().name().equals(closing.name())
                        || names.contains(closing.name()) && takesAnyCloser.test(candidate.tag()))
                .findFirst()
                .orElseThrow(() -> unmatched(closing));
        Open popped;
        do {
            popped = open.pop();
        } while (popped.index() != match.index());
        List<ShortcodeNode> inner = nodes.subList(match.index() + 1, nodes.size());
        ShortcodeNode.Use use = new ShortcodeNode.Use(match.tag(), List.copyOf(inner), true);
        inner.clear();
        nodes.set(match.index(), use);
        if (depth(use) > nesting.most()) {
            throw nesting.tooDeep(
                    source.locate(match.tag().start()), "shortcodes are", "close each before the next one opens");
        }
    }

    private static int depth(ShortcodeNode.Use use) {
        int deepest = 0;
        for (ShortcodeNode node : use.inner()) {
            if (node instanceof ShortcodeNode.Use inner) {
                deepest = Math.max(deepest, depth(inner));
            }
        }
        return deepest + 1;
    }

    private SiteException unmatched(ShortcodeTag closing) {
        Open nearest = open.peek();
        return new SiteException(
                source.locate(closing.start()),
                "this tag closes \"" + closing.name() + "\", which is not open",
                nearest == null
                        ? "add the opening tag, and close inner shortcodes before the one around them"
                        : "the nearest open shortcode is \"" + nearest.tag().name() + "\" at "
                                + source.locate(nearest.tag().start()));
    }

    /** A tag that may yet be closed, and its position among the nodes. */
    private record Open(ShortcodeTag tag, int index) {}
}
