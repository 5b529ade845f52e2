package dev.sheaf.plugin.markdown;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rendered quotation, parted into a first line that reads {@code [!NOTE]+ Title} and the rest.
 *
 * @param type empty if it has no such line
 */
record Alert(String type, String sign, String title, String body) {
    private static final Pattern FIRST_LINE = Pattern.compile("<p>\\[!([a-zA-Z]+)]([-+]?)([^\\n]*)\\n");
    private static final Pattern FIRST_LINE_OF_ANY_TYPE =
            Pattern.compile("<p>\\[!([\\p{L}\\p{M}\\p{N}_-]++)(?:\\|[^]\\n]*+)?]([-+]?)([^\\n]*)\\n");

    static Alert of(String html, boolean isOfAnyType) {
        Matcher line = (isOfAnyType ? FIRST_LINE_OF_ANY_TYPE : FIRST_LINE).matcher(html);
        if (!line.lookingAt()) {
            return new Alert("", "", "", html);
        }
        String title = line.group(3).strip();
        String rest = html.substring(line.end()).stripTrailing();
        boolean endsParagraph = title.endsWith("</p>");
        return new Alert(
                line.group(1).toLowerCase(Locale.ROOT),
                line.group(2),
                endsParagraph ? title.substring(0, title.length() - "</p>".length()) : title,
                endsParagraph ? rest : "<p>" + rest);
    }
}
