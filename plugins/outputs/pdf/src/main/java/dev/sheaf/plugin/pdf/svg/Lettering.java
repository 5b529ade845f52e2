package dev.sheaf.plugin.pdf.svg;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;

/**
 * Gives each text of a picture the bundled font that is nearest to the one it names, so that it does not depend on the machine. The
 * family becomes a name such as {@code sheaf-sans-bold-italic}, which the typesetter knows.
 */
final class Lettering {
    private static final Set<UnicodeScript> BUNDLED = Set.of(
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.COMMON,
            UnicodeScript.INHERITED);

    private Lettering() {}

    static void choose(Element svg, Set<String> faults) {
        Map<Element, String> chosen = new IdentityHashMap<>();
        for (Element text : svg.select("text, tspan, textPath, text a")) {
            String words = text.ownText();
            if (Bidi.requiresBidi(words.toCharArray(), 0, words.length())) {
                faults.add("its right-to-left text is not put in order");
            }
            if (words.codePoints().allMatch(Lettering::isBundled)) {
                chosen.put(text, name(text, words));
            } else {
                faults.add("some of its text needs an installed font, and may be missing");
                chosen.put(text, "SansSerif");
            }
        }
        chosen.forEach((text, name) ->
                text.attr("font-family", name).attr("font-weight", "normal").attr("font-style", "normal"));
    }

    private static boolean isBundled(int character) {
        return character < 0x2e00 && BUNDLED.contains(UnicodeScript.of(character)) || character == 0xfe0f;
    }

    private static String name(Element text, String words) {
        String family = Cascade.inherited(text, "font-family").toLowerCase(Locale.ROOT);
        String kind = family.matches(".*(mono|courier|consolas|menlo|code).*")
                ? "mono"
                : !family.contains("sans") && family.matches(".*(serif|times|georgia|garamond|palatino).*")
                        ? "serif"
                        : "sans";
        boolean isUsual = words.codePoints().allMatch(c -> c < 0x180 || "–—‘’‚“”„•…€−".indexOf(c) >= 0);
        return "sheaf-" + (isUsual ? kind : "fallback")
                + (Cascade.inherited(text, "font-weight").matches("bold(er)?|[6-9]00") ? "-bold" : "")
                + (Cascade.inherited(text, "font-style").matches("italic|oblique.*") ? "-italic" : "");
    }
}
