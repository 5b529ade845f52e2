package dev.sheaf.plugin.codeblocks;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.template.LabelTable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The words of the copy button in a site's language. */
record CopyLabels(String copy, String copied) {
    private static final LabelTable TABLE = new LabelTable(
            "the copy button",
            List.of("copy", "copied"),
            "Copy the code|Copied",
            Map.ofEntries(
                    Map.entry("ar", "نسخ الشيفرة|تم النسخ"),
                    Map.entry("de", "Code kopieren|Kopiert"),
                    Map.entry("es", "Copiar el código|Copiado"),
                    Map.entry("fa", "کپی کد|کپی شد"),
                    Map.entry("fr", "Copier le code|Copié"),
                    Map.entry("it", "Copia il codice|Copiato"),
                    Map.entry("ja", "コードをコピー|コピーしました"),
                    Map.entry("nl", "Code kopiëren|Gekopieerd"),
                    Map.entry("pt", "Copiar o código|Copiado"),
                    Map.entry("ru", "Копировать код|Скопировано"),
                    Map.entry("zh", "复制代码|已复制")));

    static CopyLabels of(Site site) {
        Map<String, String> labels = TABLE.of(site, site.settings().table("codeBlocks.labels"));
        return new CopyLabels(Objects.requireNonNull(labels.get("copy")), Objects.requireNonNull(labels.get("copied")));
    }
}
