package dev.sheaf.plugin.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word as it is written, such as {@code E-Mail}, {@code physik110} or {@code C++}, or a run of a script without spaces. {@code
 * search-words.js} must cut and fold a query in the same way, which {@code FindingBrowserTest} holds it to.
 */
record Token(String text, boolean isUnspaced) {
    private static final String UNSPACED =
            "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}\\u30fc\\uff70\\uff9e\\uff9f\\u3099\\u309a";
    private static final String LETTER = "[\\p{L}\\p{N}\\p{M}\\p{Cf}&&[^" + UNSPACED + "]]";
    private static final Pattern TOKEN = Pattern.compile("([" + UNSPACED + "][" + UNSPACED
            + "\\p{Cf}\\ufe00-\\ufe0f]*+)|[A-Za-z]#(?!" + LETTER + ")|" + LETTER + "++(?:(?:_++|[-.\\u2010\\u2011])"
            + LETTER + "++){0,15}(?:\\+\\+)?");
    private static final Pattern JOINT = Pattern.compile("[-._\\u2010\\u2011]+");
    private static final Pattern END_OF_PART =
            Pattern.compile("[\\u0600-\\u06ff](?=\\u200c)|\\p{Ll}(?=\\p{Lu})|\\p{L}(?=\\p{Nd})|\\p{Nd}(?=\\p{L})");

    /** Accents, vowel signs, invisible characters, and hyphens that do not part numbers. */
    private static final Pattern DROPPED = Pattern.compile(
            "[\\u0300-\\u036f\\u0591-\\u05c7\\u0640\\u064b-\\u065f\\u0670\\ufe00-\\ufe0f]|[^-\\p{L}\\p{N}\\p{M}_.+#]|(?<!\\d)-|-(?!\\d)");

    private static final Pattern PLAIN_WORD = Pattern.compile("[A-Z]?[a-z]*");
    private static final Map<Character, String> PLAIN = Map.ofEntries(
            Map.entry('ß', "ss"),
            Map.entry('æ', "ae"),
            Map.entry('œ', "oe"),
            Map.entry('ø', "o"),
            Map.entry('ł', "l"),
            Map.entry('đ', "d"),
            Map.entry('ð', "d"),
            Map.entry('þ', "th"),
            Map.entry('ı', "i"),
            Map.entry('ς', "σ"),
            Map.entry('\u2010', "-"),
            // Persian and Arabic keyboards differ in kaf, yeh and heh.
            Map.entry('\u06a9', "\u0643"),
            Map.entry('\u06cc', "\u064a"),
            Map.entry('\u0649', "\u064a"),
            Map.entry('\u0629', "\u0647"),
            Map.entry('\u06d5', "\u0647"),
            Map.entry('\u0671', "\u0627"));

    static List<Token> allIn(String text) {
        if (!text.isEmpty() && PLAIN_WORD.matcher(text).matches()) {
            return List.of(new Token(text, false));
        }
        List<Token> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            tokens.add(new Token(token.group(), token.start(1) >= 0));
        }
        return tokens;
    }

    /** What it is joined from, at hyphens, dots, underscores, half spaces, capitals and digits; or else itself. */
    List<String> parts() {
        return isUnspaced || PLAIN_WORD.matcher(text).matches()
                ? List.of(text)
                : List.of(JOINT.split(END_OF_PART.matcher(text).replaceAll("$0-")));
    }

    /** The spelling by which a word is looked up. */
    static String fold(String word) {
        if (PLAIN_WORD.matcher(word).matches()) {
            return word.toLowerCase(Locale.ROOT);
        }
        StringBuilder plain = new StringBuilder();
        for (char letter : Normalizer.normalize(word, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            plain.append(
                    isArabicDigit(letter)
                            ? String.valueOf(Character.digit(letter, 10))
                            : PLAIN.getOrDefault(letter, String.valueOf(letter)));
        }
        return Normalizer.normalize(DROPPED.matcher(plain).replaceAll(""), Normalizer.Form.NFC);
    }

    private static boolean isArabicDigit(char letter) {
        return Character.isDigit(letter) && Character.UnicodeBlock.of(letter) == Character.UnicodeBlock.ARABIC;
    }
}
