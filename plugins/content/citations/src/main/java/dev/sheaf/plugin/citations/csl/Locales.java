package dev.sheaf.plugin.citations.csl;

import de.undercouch.citeproc.csl.internal.SStyle;
import de.undercouch.citeproc.csl.internal.locale.LLocale;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds CSL's words for a language. */
final class Locales {
    private Locales() {}

    /** Those of the dialect, else of the language, else of English; the style's own beat them. */
    static LLocale of(Locale wanted, SStyle style) {
        String language = wanted.getLanguage().equals("no") ? "nb" : wanted.getLanguage();
        String usual = Objects.requireNonNullElse(style.getDefaultLocale(), "");
        String country = wanted.getScript().equals("Hant") ? "TW" : wanted.getCountry();
        LLocale locale = Stream.of(
                        language + "-" + country,
                        usual.startsWith(language + "-") ? usual : "",
                        LLocale.PRIMARY_DIALECTS.getOrDefault(language, language),
                        "en-US")
                .flatMap(name -> Style.bundled("locales-" + name + ".xml").stream())
                .map(file -> new LLocale(StyleXml.parse(file)))
                .findFirst()
                .orElseThrow();
        Locale found = locale.getLang();
        for (String tag : List.of("", found.getLanguage(), found.toLanguageTag())) {
            for (LLocale own : style.getLocales()) {
                if (tag.equals(own.getLang() == null ? "" : own.getLang().toLanguageTag())) {
                    locale = locale.merge(own);
                }
            }
        }
        return locale;
    }
}
