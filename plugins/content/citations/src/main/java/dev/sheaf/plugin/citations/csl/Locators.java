package dev.sheaf.plugin.citations.csl;

import de.undercouch.citeproc.csl.CSLLabel;
import de.undercouch.citeproc.csl.internal.locale.LLocale;
import de.undercouch.citeproc.csl.internal.locale.LTerm;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the page, chapter or the like at the start of what follows a key, as in {@code , pp. 3-5 and passim}. */
final class Locators {
    private static final String NUMBER = "(?:\\p{L}?\\d[\\p{L}\\d]*+(?:[.:]\\d++)*+|[ivxlcdm]++\\b|[IVXLCDM]++\\b)";
    private static final Pattern LOCATOR =
            Pattern.compile(",?\\h*+(?:([\\p{L}.]++|[§¶]++)\\h*+)?(" + NUMBER + "(?:\\h?[-–,&]\\h?" + NUMBER + ")*+)");

    /** English is understood in every language. */
    private static final Map<String, CSLLabel> ENGLISH = Map.of(
            "p|pp|pages?", CSLLabel.PAGE,
            "chs?|chaps?|chapters?", CSLLabel.CHAPTER,
            "secs?|sections?|§+", CSLLabel.SECTION,
            "figs?|figures?", CSLLabel.FIGURE,
            "vols?|volumes?", CSLLabel.VOLUME,
            "paras?|paragraphs?|¶+", CSLLabel.PARAGRAPH);

    /** A suffix in its parts. The locator is empty if it has none. */
    record Split(CSLLabel label, String locator, String rest) {}

    private final Map<String, CSLLabel> labels = new HashMap<>();

    Locators(LLocale locale) {
        for (CSLLabel label : CSLLabel.values()) {
            for (Map<String, LTerm> terms : locale.getTerms().values()) {
                LTerm term = terms.get(label.toString());
                if (term != null) {
                    labels.putIfAbsent(bare(term.getSingle()), label);
                    labels.putIfAbsent(bare(term.getMultiple()), label);
                }
            }
        }
    }

    Split split(String suffix) {
        String spaced = suffix.replaceFirst("^(,?\\h*+\\p{L}++\\.)(?=\\d)", "$1 ");
        Matcher found = LOCATOR.matcher(spaced);
        if (found.lookingAt()) {
            Optional<CSLLabel> label = found.group(1) == null
                    ? Optional.of(CSLLabel.PAGE)
                            .filter(page -> Character.isDigit(found.group(2).charAt(0)))
                    : label(bare(found.group(1)));
            if (label.isPresent()) {
                return new Split(label.get(), found.group(2).replace('–', '-'), spaced.substring(found.end()));
            }
        }
        return new Split(CSLLabel.PAGE, "", suffix);
    }

    private Optional<CSLLabel> label(String word) {
        return Optional.ofNullable(labels.get(word)).or(() -> ENGLISH.entrySet().stream()
                .filter(known -> word.matches(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst());
    }

    private static String bare(String word) {
        return word.replace(".", "").toLowerCase(Locale.ROOT);
    }
}
