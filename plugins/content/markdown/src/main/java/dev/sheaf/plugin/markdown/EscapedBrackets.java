package dev.sheaf.plugin.markdown;

import java.util.regex.Pattern;

/** Tells a formula in {@code \[…\]} from text whose brackets are escaped, such as {@code \[1\]}. */
final class EscapedBrackets {
    /** A command, a power or an index in braces. */
    private static final Pattern TEX = Pattern.compile("\\\\[a-zA-Z]|[\\w)}|']\\^|\\w_\\{");

    private static final Pattern OPERATION = Pattern.compile("[\\p{L}\\d)}|'] ?[=+<>_*^] ?[-\\p{L}\\d({|]");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");

    private EscapedBrackets() {}

    /** Whether the range, which lies between the two delimiters, is a formula. */
    static boolean holdFormula(String text, int from, int to) {
        if (opensAgain(text, from, to)) {
            return false;
        }
        String inner = text.substring(from, to);
        if (TEX.matcher(inner).find()) {
            return true;
        }
        if (inner.isBlank() || inner.contains("&") || inner.contains("#")) {
            return false;
        }
        if (Chars.isWhitespace(text.charAt(from)) && Chars.isWhitespace(text.charAt(to - 1))) {
            return true;
        }
        boolean hasWord = WORD.matcher(inner).find();
        boolean isAlone = isLineEnd(text, from - 3, -1) && isLineEnd(text, to + 2, 1);
        return OPERATION.matcher(inner).find()
                ? isAlone || !hasWord
                : isAlone && !hasWord && LETTER.matcher(inner).find();
    }

    /** Formulas do not nest. Stopping here also keeps a text of many openers from being read again and again. */
    private static boolean opensAgain(String text, int from, int to) {
        for (int at = text.indexOf('\\', from); at >= 0 && at < to; at = text.indexOf('\\', at + 2)) {
            if (text.charAt(at + 1) == '[') {
                return true;
            }
        }
        return false;
    }

    private static boolean isLineEnd(String text, int start, int step) {
        int at = start;
        while (at >= 0 && at < text.length() && " \t\r".indexOf(text.charAt(at)) >= 0) {
            at += step;
        }
        return at < 0 || at == text.length() || text.charAt(at) == '\n';
    }
}
