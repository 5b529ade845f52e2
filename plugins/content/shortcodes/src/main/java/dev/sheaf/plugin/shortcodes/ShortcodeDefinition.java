package dev.sheaf.plugin.shortcodes;

import dev.sheaf.api.content.ShortcodeCall;
import java.util.function.Function;

/**
 * What a shortcode's name stands for.
 *
 * @param isTemplate whether it is held to Hugo's rule for templates: one that reads its inner text must be closed
 * @param isVersionOne whether its output is kept from the page's parser even if it is called with percent signs
 * @param isFrame whether its inner text stays in the page, between the two halves of its output
 */
record ShortcodeDefinition(
        Function<ShortcodeCall, String> body, boolean isTemplate, boolean isVersionOne, boolean isFrame) {
    ShortcodeDefinition(Function<ShortcodeCall, String> body) {
        this(body, false, false, false);
    }
}
