package dev.sheaf.plugin.dataformats;

/** Measures the nesting of TOML before tomlj sees it, since its parser recurses without a bound. */
final class TomlDepth {
    private TomlDepth() {}

    /** The offset at which open brackets, or the parts of one dotted key, number more than {@code most}; -1 if they never do. */
    static int firstBeyond(String text, int most) {
        int brackets = 0;
        int dots = 0;
        for (int at = 0; at < text.length(); at++) {
            switch (text.charAt(at)) {
                case '[', '{' -> brackets++;
                case ']', '}' -> brackets = Math.max(0, brackets - 1);
                case '.' -> dots++;
                case ',', '=', '\n' -> dots = 0;
                case '#' -> {
                    at = Fences.nextLine(text, at) - 1;
                    dots = 0;
                }
                case '"', '\'' -> at = textEnd(text, at) - 1;
                default -> {
                    continue;
                }
            }
            if (Math.max(brackets, dots) > most) {
                return at;
            }
        }
        return -1;
    }

    private static int textEnd(String text, int start) {
        char quote = text.charAt(start);
        String triple = String.valueOf(quote).repeat(3);
        boolean isLong = text.startsWith(triple, start);
        for (int at = start + (isLong ? 3 : 1); at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\' && quote == '"') {
                at++;
            } else if (isLong
                    ? text.startsWith(triple, at) && !text.startsWith(triple, at + 1)
                    : c == quote || c == '\n') {
                return at + (isLong ? 3 : 1);
            }
        }
        return text.length();
    }
}
