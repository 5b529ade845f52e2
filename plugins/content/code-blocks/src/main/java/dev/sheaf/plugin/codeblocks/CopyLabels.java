package dev.sheaf.plugin.codeblocks;

import dev.sheaf.api.model.Site;
import java.util.Map;

/** The words of the copy button in a site's language. */
record CopyLabels(String copy, String copied) {
    private static final CopyLabels ENGLISH = new CopyLabels("Copy the code", "Copied");
    private static final Map<String, CopyLabels> TRANSLATED = Map.ofEntries(
            Map.entry("ar", new CopyLabels("نسخ الشيفرة", "تم النسخ")),
            Map.entry("de", new CopyLabels("Code kopieren", "Kopiert")),
            Map.entry("es", new CopyLabels("Copiar el código", "Copiado")),
            Map.entry("fa", new CopyLabels("کپی کد", "کپی شد")),
            Map.entry("fr", new CopyLabels("Copier le code", "Copié")),
            Map.entry("it", new CopyLabels("Copia il codice", "Copiato")),
            Map.entry("ja", new CopyLabels("コードをコピー", "コピーしました")),
            Map.entry("nl", new CopyLabels("Code kopiëren", "Gekopieerd")),
            Map.entry("pt", new CopyLabels("Copiar o código", "Copiado")),
            Map.entry("ru", new CopyLabels("Копировать код", "Скопировано")),
            Map.entry("zh", new CopyLabels("复制代码", "已复制")));

    static CopyLabels of(Site site) {
        CopyLabels usual = TRANSLATED.getOrDefault(site.language().locale().getLanguage(), ENGLISH);
        return new CopyLabels(
                site.settings().string("codeBlocks.labels.copy", usual.copy),
                site.settings().string("codeBlocks.labels.copied", usual.copied));
    }
}
