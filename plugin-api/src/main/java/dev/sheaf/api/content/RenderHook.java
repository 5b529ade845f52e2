package dev.sheaf.api.content;

import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import java.util.Optional;
import org.pf4j.ExtensionPoint;

/**
 * Renders one kind of {@link Element} in the reader's place. A hook template in the site or a theme comes first; then
 * hooks are asked in order until one answers.
 *
 * <p>Called while a page's content is rendered. One instance serves all pages, on many threads at once.
 *
 * <pre>{@code
 * public final class Diagrams implements RenderHook<Element.CodeBlock> {
 *     public Class<Element.CodeBlock> element() { return Element.CodeBlock.class; }
 *     public Optional<Html> render(Element.CodeBlock block) {
 *         return block.language().equals("mermaid")
 *                 ? Optional.of(new Html("<pre class=mermaid>" + Html.escape(block.code()) + "</pre>"))
 *                 : Optional.empty();
 *     }
 * }
 * }</pre>
 */
public interface RenderHook<E extends Element> extends ExtensionPoint {
    Class<E> element();

    /** The markup, or nothing to leave the element to the next hook. A {@link SiteException} without a place is shown at the element. */
    Optional<Html> render(E element);
}
