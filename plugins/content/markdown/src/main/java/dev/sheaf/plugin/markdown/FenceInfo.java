package dev.sheaf.plugin.markdown;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What follows the opening marks of fenced code.
 *
 * @param attributes null if they cannot be read
 */
record FenceInfo(String language, @Nullable Map<String, Object> attributes) {
    /** As Hugo reads it: a word, and attributes in braces. */
    static FenceInfo withBraces(String info) {
        int brace = info.lastIndexOf('}') > info.indexOf('{') ? info.indexOf('{') : -1;
        Map<String, Object> attributes = brace < 0 ? Map.of() : braced(info, brace);
        String words = brace < 0 || attributes == null ? info : info.substring(0, brace);
        return new FenceInfo(Escapes.resolve(words.replace('\t', ' ').split(" ", 2)[0]), attributes);
    }

    /** Also with {@code name=value} outside the braces. Other words, such as {@code ignore}, are for other tools. */
    static FenceInfo withBareAttributes(String info) {
        int at = skipUntil(info, 0, " \t,{=");
        at = Chars.at(info, at) == '=' ? 0 : at;
        String language = Escapes.resolve(info.substring(0, at));
        Map<String, Object> attributes = new LinkedHashMap<>();
        int lastBrace = info.lastIndexOf('}');
        while (at < info.length()) {
            if (info.charAt(at) == '{' && lastBrace > at) {
                Map<String, Object> braced = braced(info, at);
                if (braced == null) {
                    return new FenceInfo(language, null);
                }
                attributes.putAll(braced);
                at = lastBrace + 1;
                continue;
            }
            int end = Chars.skipWord(info, at, "_:.-");
            at = end > at && Chars.at(info, end) == '='
                    ? Attributes.readBare(info, at, end, attributes)
                    : Math.max(end, at + 1);
            if (at < 0) {
                return new FenceInfo(language, null);
            }
        }
        return new FenceInfo(language, attributes);
    }

    private static @Nullable Map<String, Object> braced(String info, int brace) {
        return Attributes.parse(info.substring(0, info.lastIndexOf('}') + 1), brace);
    }

    private static int skipUntil(String text, int from, String stops) {
        int at = from;
        while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }
}
