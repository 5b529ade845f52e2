package dev.sheaf.plugin.library;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.template.LabelTable;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The library's words in a site's language, under those of {@code [library.labels]}. */
final class Labels {
    private static final List<String> NAMES = List.of("keywords", "dates", "previous", "next", "download", "zip");
    private static final String ENGLISH = "Keywords|Dates|Previous|Next|Download the original|Download all";
    private static final Map<String, String> TRANSLATED = Map.of(
            "de", "Stichwörter|Chronik|Zurück|Weiter|Original herunterladen|Alle herunterladen",
            "es", "Palabras clave|Fechas|Anterior|Siguiente|Descargar el original|Descargar todo",
            "fr", "Mots-clés|Dates|Précédente|Suivante|Télécharger l’original|Tout télécharger",
            "it", "Parole chiave|Date|Precedente|Successiva|Scarica l’originale|Scarica tutto",
            "ja", "キーワード|日付|前へ|次へ|オリジナルをダウンロード|すべてダウンロード",
            "nl", "Trefwoorden|Datums|Vorige|Volgende|Origineel downloaden|Alles downloaden",
            "pt", "Palavras-chave|Datas|Anterior|Seguinte|Baixar o original|Baixar tudo",
            "ru", "Ключевые слова|Даты|Назад|Далее|Скачать оригинал|Скачать все",
            "zh", "关键词|日期|上一张|下一张|下载原图|全部下载");
    private static final LabelTable TABLE = new LabelTable("the library", NAMES, ENGLISH, TRANSLATED);

    private Labels() {}

    static Map<String, String> of(Site site) {
        return TABLE.of(site, site.settings().table("library.labels"));
    }

    /** Such as "May 2024". */
    static String month(YearMonth month, Site site) {
        Locale locale = site.language().locale();
        String text = DateTimeFormatter.ofPattern(
                        locale.getLanguage().matches("ja|zh") ? "uuuu年M月" : "LLLL uuuu", locale)
                .format(month);
        return text.substring(0, 1).toUpperCase(locale) + text.substring(1);
    }
}
