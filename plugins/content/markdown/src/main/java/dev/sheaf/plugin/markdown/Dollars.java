package dev.sheaf.plugin.markdown;

/** Tells a formula in {@code $…$} from prices and shell variables, such as {@code $5 or $10} and {@code $HOME/$USER}. */
final class Dollars {
    private Dollars() {}

    /** Whether the range, which lies between two dollar signs, is a formula. */
    static boolean holdFormula(String text, int from, int to) {
        char after = Chars.at(text, to + 1);
        boolean standsApart =
                !isAsciiWord(Chars.at(text, from - 2)) && !isAsciiWord(after) && after != '{' && after != '(';
        boolean isTight = !Chars.isWhitespace(text.charAt(from)) && !Chars.isWhitespace(text.charAt(to - 1));
        String inner = text.substring(from, to);
        return standsApart && isTight && !inner.endsWith("\\") && !inner.contains("`") && !inner.contains("\n");
    }

    /** Only ASCII counts, since Chinese and Japanese put no space around a formula. */
    private static boolean isAsciiWord(char c) {
        return c < 128 && Character.isLetterOrDigit(c);
    }
}
