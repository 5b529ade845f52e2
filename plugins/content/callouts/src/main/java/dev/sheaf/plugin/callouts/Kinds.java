package dev.sheaf.plugin.callouts;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.template.LabelTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The kinds of callout, the other types that look like them, and their titles in a site's language. */
final class Kinds {
    private static final List<String> KINDS = List.of(
            "note",
            "tip",
            "important",
            "warning",
            "caution",
            "abstract",
            "info",
            "todo",
            "success",
            "question",
            "failure",
            "danger",
            "bug",
            "example",
            "quote");
    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("summary", "abstract"),
            Map.entry("tldr", "abstract"),
            Map.entry("hint", "tip"),
            Map.entry("check", "success"),
            Map.entry("done", "success"),
            Map.entry("help", "question"),
            Map.entry("faq", "question"),
            Map.entry("attention", "warning"),
            Map.entry("fail", "failure"),
            Map.entry("missing", "failure"),
            Map.entry("error", "danger"),
            Map.entry("cite", "quote"));
    /** In English an alias is its own title. These are not just the type with a capital. */
    private static final Map<String, String> ENGLISH = Map.of("tldr", "TL;DR", "faq", "FAQ");

    private static final Map<String, String> TRANSLATED = Map.ofEntries(
            Map.entry("ar", "ملاحظة|تلميح|مهم|تحذير|تنبيه|ملخص|معلومة|مهمة|نجاح|سؤال|فشل|خطر|خلل|مثال|اقتباس"),
            Map.entry(
                    "de",
                    "Hinweis|Tipp|Wichtig|Warnung|Vorsicht|Zusammenfassung|Info|Zu erledigen|Erfolg|Frage|Fehlschlag|Gefahr|Fehler|Beispiel|Zitat"),
            Map.entry(
                    "es",
                    "Nota|Consejo|Importante|Advertencia|Precaución|Resumen|Información|Pendiente|Éxito|Pregunta|Fallo|Peligro|Error|Ejemplo|Cita"),
            Map.entry(
                    "fa",
                    "یادداشت|نکته|مهم|هشدار|احتیاط|چکیده|اطلاعات|برای انجام|موفقیت|پرسش|شکست|خطر|اشکال|مثال|نقل قول"),
            Map.entry(
                    "fr",
                    "Remarque|Astuce|Important|Avertissement|Attention|Résumé|Information|À faire|Réussite|Question|Échec|Danger|Bogue|Exemple|Citation"),
            Map.entry(
                    "it",
                    "Nota|Suggerimento|Importante|Avviso|Attenzione|Riepilogo|Informazione|Da fare|Successo|Domanda|Insuccesso|Pericolo|Bug|Esempio|Citazione"),
            Map.entry("ja", "注記|ヒント|重要|警告|注意|概要|情報|やること|成功|質問|失敗|危険|バグ|例|引用"),
            Map.entry(
                    "nl",
                    "Opmerking|Tip|Belangrijk|Waarschuwing|Let op|Samenvatting|Info|Te doen|Gelukt|Vraag|Mislukt|Gevaar|Bug|Voorbeeld|Citaat"),
            Map.entry(
                    "pt",
                    "Nota|Dica|Importante|Aviso|Cuidado|Resumo|Informação|A fazer|Sucesso|Pergunta|Falha|Perigo|Erro|Exemplo|Citação"),
            Map.entry(
                    "ru",
                    "Примечание|Совет|Важно|Предупреждение|Осторожно|Кратко|Информация|Сделать|Успех|Вопрос|Неудача|Опасно|Ошибка|Пример|Цитата"),
            Map.entry("zh", "备注|提示|重要|警告|注意|摘要|信息|待办|成功|问题|失败|危险|缺陷|示例|引用"));

    private static final LabelTable TITLES = new LabelTable(
            "a callout",
            KINDS,
            "Note|Tip|Important|Warning|Caution|Abstract|Info|To do|Success|Question|Failure|Danger|Bug|Example|Quote",
            TRANSLATED);

    private Kinds() {}

    static boolean isKnown(String type) {
        return KINDS.contains(type) || ALIASES.containsKey(type);
    }

    /** The kind whose look a type has. An unknown one looks like a note. */
    static String of(String type) {
        return KINDS.contains(type) ? type : ALIASES.getOrDefault(type, "note");
    }

    /** The title of a callout that has none of its own. */
    static String title(String type, Site site) {
        boolean isTranslated = TRANSLATED.containsKey(site.language().locale().getLanguage());
        // The site's labels are not the table's to check, since a site may name types of its own.
        String usual = KINDS.contains(type) || isTranslated && isKnown(type)
                ? Objects.requireNonNull(TITLES.of(site, Params.EMPTY).get(of(type)))
                : ENGLISH.getOrDefault(type, capitalised(type.replace('-', ' ')));
        return site.settings().table("callouts.labels").string(type, usual);
    }

    private static String capitalised(String words) {
        int second = words.offsetByCodePoints(0, 1);
        return words.substring(0, second).toUpperCase(Locale.ROOT) + words.substring(second);
    }
}
