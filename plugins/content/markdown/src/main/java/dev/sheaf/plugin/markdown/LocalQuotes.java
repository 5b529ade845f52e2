package dev.sheaf.plugin.markdown;

import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import dev.sheaf.plugin.markdown.Typographer.Mark;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A language's quotation marks, from ICU. */
final class LocalQuotes {
    private static final String NARROW_SPACE = "\u202f";

    private LocalQuotes() {}

    /** Nothing for English, whose marks are the standard ones, so that ICU is not loaded for it. */
    static Map<Mark, String> of(Locale locale) {
        // For a language that it lacks, ICU would answer with the machine's own.
        if (locale.getLanguage().equals("en") || !isKnown(locale)) {
            return Map.of();
        }
        LocaleData data = LocaleData.getInstance(ULocale.forLocale(locale));
        // French sets a space inside its marks, of which ICU says nothing.
        String space = locale.getLanguage().equals("fr") ? NARROW_SPACE : "";
        return Map.of(
                Mark.LEFT_DOUBLE, padded(data.getDelimiter(LocaleData.QUOTATION_START), space),
                Mark.RIGHT_DOUBLE, padded(data.getDelimiter(LocaleData.QUOTATION_END), space),
                Mark.LEFT_SINGLE, padded(data.getDelimiter(LocaleData.ALT_QUOTATION_START), space),
                Mark.RIGHT_SINGLE, padded(data.getDelimiter(LocaleData.ALT_QUOTATION_END), space));
    }

    private static boolean isKnown(Locale locale) {
        return ULocale.getAvailableLocalesByType(ULocale.AvailableType.WITH_LEGACY_ALIASES).stream()
                .anyMatch(known -> known.getLanguage().equals(locale.getLanguage()));
    }

    private static String padded(String mark, String space) {
        return Set.of("«", "‹").contains(mark) ? mark + space : Set.of("»", "›").contains(mark) ? space + mark : mark;
    }
}
