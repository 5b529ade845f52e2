package dev.sheaf.plugin.search;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.template.LabelTable;
import java.util.List;
import java.util.Map;

/** The words of the box in a site's language. */
final class Labels {
    private static final List<String> NAMES = List.of("search", "found", "none", "more", "failed");
    private static final String ENGLISH = "Search|Results: {count}|No results|Show more|Search could not be loaded";
    private static final Map<String, String> TRANSLATED = Map.of(
            "ar", "بحث|النتائج: {count}|لا توجد نتائج|عرض المزيد|تعذّر تحميل البحث",
            "de", "Suchen|Treffer: {count}|Keine Treffer|Mehr anzeigen|Die Suche konnte nicht geladen werden",
            "es", "Buscar|Resultados: {count}|Sin resultados|Mostrar más|No se pudo cargar la búsqueda",
            "fr", "Rechercher|Résultats : {count}|Aucun résultat|Afficher plus|La recherche n’a pas pu être chargée",
            "it", "Cerca|Risultati: {count}|Nessun risultato|Mostra altri|Impossibile caricare la ricerca",
            "ja", "検索|{count} 件|該当なし|さらに表示|検索を読み込めませんでした",
            "nl", "Zoeken|Resultaten: {count}|Geen resultaten|Meer tonen|Zoeken kon niet worden geladen",
            "pt", "Pesquisar|Resultados: {count}|Sem resultados|Mostrar mais|Não foi possível carregar a pesquisa",
            "ru", "Поиск|Найдено: {count}|Ничего не найдено|Показать ещё|Не удалось загрузить поиск",
            "zh", "搜索|{count} 个结果|没有结果|显示更多|无法加载搜索");
    private static final LabelTable TABLE = new LabelTable("the search box", NAMES, ENGLISH, TRANSLATED);

    private Labels() {}

    static Map<String, String> of(Site site) {
        return TABLE.of(site, site.settings().table("search.labels"));
    }
}
