package dev.sheaf.core.content;

import dev.sheaf.api.model.Page;

/** Counts words. In Chinese, Japanese and Korean text each character counts as one. */
public final class Words {
    private Words() {}

    static boolean isCjk(Page page) {
        return page.params().bool("isCJKLanguage", false);
    }

    /** Whether the text holds a Chinese, Japanese or Korean character. */
    public static boolean hasCjk(String text) {
        return text.codePoints()
                .filter(c -> c >= 0x1100)
                .mapToObj(Character.UnicodeScript::of)
                .anyMatch(script -> switch (script) {
                    case HAN, HANGUL, HIRAGANA, KATAKANA -> true;
                    default -> false;
                });
    }

    static int count(String text, boolean isCjk) {
        int count = 0;
        int start = 0;
        boolean isAscii = true;
        char[] characters = text.toCharArray();
        for (int i = 0; i <= characters.length; i++) {
            char c = i < characters.length ? characters[i] : ' ';
            if (c <= ' ' || (c >= 128 && Character.isSpaceChar(c))) {
                count += i == start ? 0 : isCjk && !isAscii ? text.codePointCount(start, i) : 1;
                start = i + 1;
                isAscii = true;
            } else {
                isAscii &= c < 128;
            }
        }
        return count;
    }
}
