package dev.sheaf.plugin.citations.csl;

import java.util.List;
import java.util.regex.Pattern;

/** Carries italics and the like through citeproc-java, which knows only plain text, as code points that are no characters. */
public final class RichText {
    private static final List<String> TAGS = List.of("i", "b", "sup", "sub", "code");
    private static final char FIRST = '\ufdd2';
    private static final Pattern MARK = Pattern.compile("[\ufdd2-\ufddb]");
    private static final Pattern TAG = Pattern.compile("<(/?)(i|b|sup|sub|code)>|</?span\\b[^<>]*>");

    /** A letter that has no case and shows nothing. */
    private static final String FILLER = "\u3164";

    private RichText() {}

    /** What stands for the start of one of CSL's tags. */
    public static String open(String tag) {
        return String.valueOf((char) (FIRST + 2 * TAGS.indexOf(tag)));
    }

    public static String close(String tag) {
        return String.valueOf((char) (FIRST + 2 * TAGS.indexOf(tag) + 1));
    }

    /** Reads the tags that a field of CSL JSON may hold. */
    public static String ofTags(String text) {
        return TAG.matcher(text)
                .replaceAll(tag ->
                        tag.group(2) == null ? "" : tag.group(1).isEmpty() ? open(tag.group(2)) : close(tag.group(2)));
    }

    /** Reads Markdown's escapes and emphasis. */
    static String ofMarkdown(String text) {
        return text.replaceAll("\\s+", " ")
                .replaceAll("(?<![\\\\\\w])([*_])([^*_]+)\\1(?!\\w)", open("i") + "$2" + close("i"))
                .replaceAll("\\\\(\\p{Punct})", "$1")
                .replace("--", "–");
    }

    /** The library turns a title of nothing but capitals, such as JAMA, into Jama. With a filler in it, it does not. */
    static String keepCapitals(String title) {
        return title.matches("\\P{Ll}*") ? title.replaceFirst("\\p{Lu}+", "$0" + FILLER) : title;
    }

    static String plain(String text) {
        return MARK.matcher(text.replace(FILLER, "")).replaceAll("");
    }

    static String toTags(String html) {
        return MARK.matcher(html.replace(FILLER, "")).replaceAll(mark -> {
            int index = mark.group().charAt(0) - FIRST;
            return (index % 2 == 0 ? "<" : "</") + TAGS.get(index / 2) + ">";
        });
    }
}
