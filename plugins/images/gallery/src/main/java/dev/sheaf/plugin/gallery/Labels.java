package dev.sheaf.plugin.gallery;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.template.LabelTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The words of galleries and the lightbox in a site's language. */
final class Labels {
    private static final List<String> NAMES =
            List.of("gallery", "photo", "previous", "next", "close", "zoom", "failed", "play", "details");
    private static final String ENGLISH =
            "Photos|Photo|Previous photo|Next photo|Close|Zoom|This photo could not be loaded.|Play|Details";
    private static final Map<String, String> TRANSLATED = Map.of(
            "de",
                    "Fotos|Foto|Vorheriges Foto|Nächstes Foto|Schließen|Vergrößern|Dieses Foto konnte nicht geladen werden.|Abspielen|Details",
            "es",
                    "Fotos|Foto|Foto anterior|Foto siguiente|Cerrar|Ampliar|No se pudo cargar esta foto.|Reproducir|Detalles",
            "fr",
                    "Photos|Photo|Photo précédente|Photo suivante|Fermer|Agrandir|Cette photo n’a pas pu être chargée.|Lire|Détails",
            "it",
                    "Foto|Foto|Foto precedente|Foto successiva|Chiudi|Ingrandisci|Impossibile caricare questa foto.|Riproduci|Dettagli",
            "ja", "写真|写真|前の写真|次の写真|閉じる|拡大|この写真を読み込めませんでした。|再生|詳細",
            "nl",
                    "Foto’s|Foto|Vorige foto|Volgende foto|Sluiten|Inzoomen|Deze foto kon niet worden geladen.|Afspelen|Details",
            "pt",
                    "Fotos|Foto|Foto anterior|Foto seguinte|Fechar|Ampliar|Não foi possível carregar esta foto.|Reproduzir|Detalhes",
            "ru",
                    "Фотографии|Фото|Предыдущее фото|Следующее фото|Закрыть|Увеличить|Не удалось загрузить это фото.|Воспроизвести|Подробнее",
            "zh", "照片|照片|上一张|下一张|关闭|放大|无法加载这张照片。|播放|详情");
    private static final LabelTable TABLE = new LabelTable("a gallery", NAMES, ENGLISH, TRANSLATED);

    private Labels() {}

    static Map<String, String> of(Site site, Options options) {
        Map<String, String> labels =
                new HashMap<>(TABLE.of(site, options.values().table("labels")));
        labels.computeIfPresent("gallery", (name, usual) -> options.values().string("label", usual));
        return labels;
    }
}
