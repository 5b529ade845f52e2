package dev.sheaf.plugin.photomap;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.template.LabelTable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The words of a map in a site's language. */
final class Labels {
    private static final List<String> NAMES = List.of("map", "show", "notice", "failed", "empty", "zoomIn", "zoomOut");
    private static final String ENGLISH =
            "Map|Show the map|The map comes from {host}, which will see your IP address.|The map could not be loaded.|No photo has a position.|Zoom in|Zoom out";
    private static final Map<String, String> TRANSLATED = Map.of(
            "de",
                    "Karte|Karte anzeigen|Die Karte kommt von {host}. Dieser Server sieht Ihre IP-Adresse.|Die Karte konnte nicht geladen werden.|Kein Foto hat eine Position.|Vergrößern|Verkleinern",
            "es",
                    "Mapa|Mostrar el mapa|El mapa procede de {host}, que verá su dirección IP.|No se pudo cargar el mapa.|Ninguna foto tiene ubicación.|Acercar|Alejar",
            "fr",
                    "Carte|Afficher la carte|La carte provient de {host}, qui verra votre adresse IP.|La carte n’a pas pu être chargée.|Aucune photo n’a de position.|Zoom avant|Zoom arrière",
            "it",
                    "Mappa|Mostra la mappa|La mappa proviene da {host}, che vedrà il tuo indirizzo IP.|Impossibile caricare la mappa.|Nessuna foto ha una posizione.|Ingrandisci|Riduci",
            "ja", "地図|地図を表示|地図は {host} から読み込まれ、IPアドレスが伝わります。|地図を読み込めませんでした。|位置情報のある写真はありません。|拡大|縮小",
            "nl",
                    "Kaart|Kaart tonen|De kaart komt van {host}, die uw IP-adres te zien krijgt.|De kaart kon niet worden geladen.|Geen enkele foto heeft een locatie.|Inzoomen|Uitzoomen",
            "pt",
                    "Mapa|Mostrar o mapa|O mapa vem de {host}, que verá o seu endereço IP.|Não foi possível carregar o mapa.|Nenhuma foto tem localização.|Aproximar|Afastar",
            "ru",
                    "Карта|Показать карту|Карта загружается с {host}; этот сервер увидит ваш IP-адрес.|Не удалось загрузить карту.|Нет фотографий с координатами.|Приблизить|Отдалить",
            "zh", "地图|显示地图|地图来自 {host}，该服务器会看到您的 IP 地址。|无法加载地图。|没有带位置信息的照片。|放大|缩小");
    private static final LabelTable TABLE = new LabelTable("a map", NAMES, ENGLISH, TRANSLATED);

    private Labels() {}

    static String of(Site site, String name) {
        return Objects.requireNonNull(
                TABLE.of(site, site.settings().table("photoMap.labels")).get(name));
    }
}
