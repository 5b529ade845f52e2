package dev.sheaf.plugin.manual;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * The heading that names a page, and the range of the text that it takes.
 *
 * @param id the anchor that links to the heading use
 */
record TitleHeading(int from, int to, String words, String id) {
    /** A line after {@code #}, or one above {@code ===}. A group is where its words begin. */
    private static final Pattern CANDIDATE =
            Pattern.compile("(?md)^ {0,3}+(?:#[ \\t]++().*+|()\\S.*+\\n {0,3}+=++[ \\t]*+$)");

    /**
     * The first heading, if it is of level 1. After prose it must be the only one of that level, since a note that has several uses them
     * for its sections. Pictures, such as badges, are no prose.
     */
    static Optional<TitleHeading> in(SourceText text, Page page, Markdown markdown) {
        Matcher first = CANDIDATE.matcher(text.text());
        if (!first.find()) {
            return Optional.empty();
        }
        if (text.text().substring(0, first.start()).isBlank()) {
            return read(text, first.toMatchResult(), page, markdown);
        }
        List<MatchResult> candidates = CANDIDATE.matcher(text.text()).results().toList();
        List<Integer> offsets = candidates.stream()
                .map(line -> Math.max(line.start(1), line.start(2)))
                .toList();
        Element body = markdown.previewMarked(text, offsets, page);
        Element heading = body.selectFirst("> h1, > h2, > h3, > h4, > h5, > h6");
        if (heading == null
                || !heading.nameIs("h1")
                || heading.previousElementSiblings().hasText()
                        && body.select("> h1").size() > 1) {
            return Optional.empty();
        }
        return Markdown.marksIn(heading)
                .filter(mark -> mark < candidates.size())
                .boxed()
                .findFirst()
                .flatMap(mark -> read(text, candidates.get(mark), page, markdown));
    }

    private static Optional<TitleHeading> read(SourceText text, MatchResult lines, Page page, Markdown markdown) {
        Splice alone = new Splice(text);
        alone.replace(0, lines.start(), "");
        // A link in the heading may be defined anywhere, so such a heading is read with the text after it.
        alone.replace(
                lines.end(),
                lines.group().contains("[") ? lines.end() : text.text().length(),
                "\n");
        Element heading = markdown.preview(alone.build(), page).firstElementChild();
        return heading != null && heading.nameIs("h1") && heading.hasText()
                ? Optional.of(new TitleHeading(lines.start(), lines.end(), heading.text(), heading.id()))
                : Optional.empty();
    }
}
