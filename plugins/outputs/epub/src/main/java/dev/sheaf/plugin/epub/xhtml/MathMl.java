package dev.sheaf.plugin.epub.xhtml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Keeps the MathML of formulas, and mends where KaTeX writes more freely than MathML 3 allows. */
public final class MathMl {
    private static final Set<String> TOKENS = Xhtml.words("mi mn mo ms mtext");
    private static final Set<String> LAYOUTS = Xhtml.words(
            "math menclose merror mfrac mmultiscripts mover mpadded mphantom mprescripts mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtr munder munderover none");
    private static final Map<String, Integer> ARGUMENTS = Map.of(
            "mfrac",
            2,
            "mroot",
            2,
            "msub",
            2,
            "msup",
            2,
            "munder",
            2,
            "mover",
            2,
            "msubsup",
            3,
            "munderover",
            3,
            "mspace",
            0);
    private static final String LENGTH = "-?\\d*\\.?\\d+(e[mx]|in|cm|mm|p[xtc]|%)?";
    private static final String LENGTHS = LENGTH + "( " + LENGTH + ")*+";

    /** Matches "element attribute=value". */
    private static final Pattern ALLOWED = Pattern.compile(String.join(
            "|",
            "\\w+ (id=\\S+|math(color|background)=(#(\\p{XDigit}{3}){1,2}|black|white|gray|red|green|blue|yellow|purple|teal))",
            "math (display=(block|inline)|alttext=(?s:.+))",
            "(mi|mn|mo|ms|mtext|mstyle) (mathvariant=(normal|bold|italic|bold-italic|double-struck|(bold-)?(fraktur|script|sans-serif)|sans-serif(-bold)?-italic|monospace)|mathsize="
                    + LENGTH + ")",
            "mo ((fence|separator|stretchy|symmetric|largeop|movablelimits|accent)=(true|false)|form=(pre|in|post)fix|([lr]space|m(in|ax)size)="
                    + LENGTH + ")",
            "(mstyle|mtable) displaystyle=(true|false)",
            "mstyle scriptlevel=[+-]?\\d",
            "(mover|munderover) accent=(true|false)",
            "(munder|munderover) accentunder=(true|false)",
            "mfrac linethickness=" + LENGTH,
            "mspace ((width|height|depth)=" + LENGTH + "|linebreak=newline)",
            "mpadded (width|height|depth|lspace|voffset)=" + LENGTH,
            "menclose notation=[a-z ]+",
            "(mtable|mtr) columnalign=((left|center|right) ?)++",
            "mtd (columnalign=(left|center|right)|(row|column)span=[1-9]\\d*)",
            "mtable ((row|column)spacing=" + LENGTHS + "|(row|column)lines=((none|solid|dashed) ?)++|width=" + LENGTH
                    + ")"));

    private MathMl() {}

    /** Drops KaTeX's second form of each formula, which needs its fonts. The source becomes the formula's alternative text. */
    public static void uncover(Element body) {
        for (Element formula : body.select("math")) {
            Element source = formula.selectFirst("annotation[encoding=application/x-tex]");
            if (formula.attr("alttext").isBlank()) {
                formula.attr(
                        "alttext",
                        source == null ? formula.text() : source.wholeText().strip());
            }
            formula.select("annotation, annotation-xml").remove();
        }
        body.select(".katex:has(math) > .katex-html").remove();
    }

    static void clean(Element formula) {
        formula.select("semantics").unwrap();
        formula.children().select("math").tagName("mrow");
        mend(formula);
        formula.attr("xmlns", "http://www.w3.org/1998/Math/MathML");
    }

    /** Whether a layout has the children and the parent that it needs. */
    private static boolean fits(Element layout) {
        int children = layout.childrenSize();
        return switch (layout.normalName()) {
            case "mtable" ->
                layout.select("> :not(mtr), > mtr > :not(mtd)").isEmpty()
                        && layout.select("> mtr").stream()
                                .allMatch(row -> row.ownText().isBlank());
            case "mtr" -> layout.is("mtable > *");
            case "mtd" -> layout.is("mtr > *");
            case "none", "mprescripts" -> children == 0 && layout.is("mmultiscripts > * + *");
            case "mmultiscripts" -> hasScriptsInPairs(layout);
            default -> ARGUMENTS.getOrDefault(layout.normalName(), children) == children;
        };
    }

    private static boolean hasScriptsInPairs(Element layout) {
        return layout.children().stream()
                .map(child -> child.nameIs("mprescripts") && child.childNodeSize() == 0 ? "|" : "x")
                .collect(Collectors.joining())
                .matches("x(xx)*+(\\|(xx)*+)?");
    }

    /** Readers built on Chromium ignore {@code mathvariant}, and would show the real numbers as a plain R. */
    private static void spellVariant(Element token) {
        String variant = token.attr("mathvariant");
        if (!variant.isEmpty() && !variant.equals("normal")) {
            token.text(token.wholeText()
                    .codePoints()
                    .mapToObj(c -> Character.toString(styled(c, variant)))
                    .collect(Collectors.joining()));
        }
    }

    /** Unicode's character for a letter or digit in a style, found by its name, or else the plain one. */
    private static int styled(int plain, String variant) {
        String style = variant.toUpperCase(Locale.ROOT)
                .replace("BOLD-SANS-SERIF", "SANS-SERIF-BOLD")
                .replaceAll("(?<!DOUBLE|SANS)-", " ");
        String letter = String.valueOf(Character.getName(plain)).replaceFirst("(?:LATIN|GREEK) (\\w+) LETTER", "$1");
        // A few letters, such as that of the real numbers, had their own characters before the rest.
        for (String name : List.of("MATHEMATICAL " + style, style.replace("FRAKTUR", "BLACK-LETTER"))) {
            try {
                return Character.codePointOf(name + " " + letter);
            } catch (IllegalArgumentException noSuchCharacter) {
                continue;
            }
        }
        return plain;
    }

    private static void mend(Element element) {
        String name = element.normalName();
        boolean isToken = TOKENS.contains(name) && element.childrenSize() == 0;
        if (!isToken) {
            for (TextNode text : element.textNodes()) {
                if (text.isBlank()) {
                    text.remove();
                } else {
                    text.wrap("<mtext></mtext>");
                }
            }
            element.tagName(LAYOUTS.contains(name) && fits(element) ? name : "mrow");
        } else {
            spellVariant(element);
        }
        for (Attribute attribute : element.attributes().asList()) {
            if (!ALLOWED.matcher(element.normalName() + " " + attribute.getKey() + "=" + attribute.getValue())
                    .matches()) {
                element.attributes().remove(attribute.getKey());
            }
        }
        List.copyOf(element.children()).forEach(MathMl::mend);
    }
}
