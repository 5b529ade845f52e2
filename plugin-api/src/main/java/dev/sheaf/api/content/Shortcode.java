package dev.sheaf.api.content;

import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * Expands one named shortcode. A template of that name in the site or a theme takes its place.
 *
 * <p>Called while a page's content is rendered, inner calls before the one around them. One instance serves all pages,
 * on many threads at once.
 *
 * <pre>{@code
 * public final class Hello implements Shortcode {
 *     public String name() { return "hello"; }
 *     public Html expand(ShortcodeCall call) { return Html.ofText("Hello, " + call.string("name", 0, "world")); }
 * }
 * }</pre>
 */
@API(status = API.Status.STABLE, since = "0.1")
public interface Shortcode extends ExtensionPoint {
    String name();

    /** The markup. A {@link SiteException} without a place is shown at the call. */
    Html expand(ShortcodeCall call);

    /**
     * Whether it only puts markup around blocks of Markdown. Its inner text is then parsed with the page, whichever delimiters the
     * call has, so headings, footnotes and other shortcodes work in it. {@link ShortcodeCall#inner()} is a stand-in for that text,
     * to be written once and unchanged.
     */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    default boolean isFrame() {
        return false;
    }
}
