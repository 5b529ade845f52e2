package dev.sheaf.plugin.markdown.api;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.text.Html;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * Reads {@code [@key]} and {@code @key} in Markdown text, though not in code, formulas, raw HTML or addresses. A table of contents
 * leaves them out. Only the first extension is used, while a text is parsed, on many threads at once.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface CitationSyntax extends ExtensionPoint {
    /** What stands for a pair of brackets that holds an {@code @} and makes no link. {@code written} includes the brackets. */
    Optional<Html> bracketed(String written, Place place);

    /** What begins with the {@code @} at an index of a paragraph's text, outside brackets. */
    Optional<Found> bare(String text, int at, Place place);

    /**
     * Where the bracket or the {@code @} stands.
     *
     * @param locator gives the place of the character that many further on
     */
    record Place(Page page, IntFunction<Location> locator) {}

    /** Markup that stands for the text up to an index. */
    record Found(int end, Html html) {}
}
