package dev.sheaf.plugin.epub.xhtml;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Filters {@code style} attributes. */
final class InlineStyles {
    /** Sizes, fonts and layout are left to the reader, whose screen may be small. */
    private static final Pattern OF_TEXT = Pattern.compile(
            "(?i)(color|background-color|font-(weight|style|variant)|text-(align|decoration|transform)|vertical-align|list-style-type)\\s*:.*");

    /** Words, numbers and colours: nothing that names a file, or that a strict parser could refuse. */
    private static final Pattern PLAIN = Pattern.compile(
            "(?i)(?!direction|unicode-bidi)[a-z][a-z-]*\\s*:(?:\\s*+(?:(?:rgb|hsl)a?\\([\\d\\s.,%]++\\)|#(?:\\p{XDigit}{3}){1,2}\\b|-?[\\w.%][\\w.%-]*+),?){1,12}");

    private InlineStyles() {}

    static String forText(String style) {
        return keep(style, PLAIN.asMatchPredicate().and(OF_TEXT.asMatchPredicate()));
    }

    /** For the labels of a drawing, whose size is fixed. */
    static String forLabels(String style) {
        return keep(style, PLAIN.asMatchPredicate());
    }

    private static String keep(String style, Predicate<String> isKept) {
        return Arrays.stream(style.split(";"))
                .map(rule -> rule.replace("!important", "").strip())
                .filter(isKept)
                .collect(Collectors.joining(";"));
    }
}
