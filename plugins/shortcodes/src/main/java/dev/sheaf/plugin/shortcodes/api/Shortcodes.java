package dev.sheaf.plugin.shortcodes.api;

import dev.sheaf.api.text.Html;

/** The shortcodes in one page's text: {@code page.get(Shortcodes.class)}. */
public interface Shortcodes {
    /** Whether the page's own text calls this shortcode, at any depth. Nothing is rendered to find out. */
    boolean calls(String name);

    /** The same, but for a layout the pages that it includes count too. */
    boolean has(String name);

    /**
     * The text with its shortcodes expanded and its markup left as it is, for including one page in another. Called from
     * a <code>{{% %}}</code> shortcode, it keeps the output of <code>{{&lt; &gt;}}</code> calls from the including page's parser.
     */
    Html render();
}
