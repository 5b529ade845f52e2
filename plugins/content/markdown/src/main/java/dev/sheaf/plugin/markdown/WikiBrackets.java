package dev.sheaf.plugin.markdown;

import dev.sheaf.plugin.markdown.api.WikiSyntax;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands between the double brackets of a wiki link.
 *
 * @param text what it shows. That of an embed may end in a bar and a size
 */
record WikiBrackets(String target, String text) {
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3})(?:x([1-9]\\d{0,3}))?");

    /** Null if it can be no wiki link. */
    static @Nullable WikiBrackets read(String inner, boolean isEmbed, WikiSyntax wiki) {
        String[] parts = inner.replace("\\|", "|").split("\\|", 2);
        String target = parts[0].strip();
        if (target.isEmpty()
                || inner.contains("\n")
                || inner.contains("[[")
                || target.contains("[")
                || target.contains("]")) {
            return null;
        }
        String text = parts.length > 1 ? parts[1].strip() : "";
        if (isEmbed && !size(text).isEmpty()) {
            return new WikiBrackets(target, wiki.label(target, true) + "|" + text);
        }
        return new WikiBrackets(target, text.isEmpty() ? wiki.label(target, isEmbed) : text);
    }

    /** The attributes that {@code 300} or {@code 300x200} stands for; none for any other text. */
    static Map<String, Object> size(String text) {
        Matcher sides = SIZE.matcher(text.strip());
        Map<String, Object> attributes = new LinkedHashMap<>();
        if (sides.matches()) {
            attributes.put("width", sides.group(1));
            if (sides.group(2) != null) {
                attributes.put("height", sides.group(2));
            }
        }
        return attributes;
    }
}
