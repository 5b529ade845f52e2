package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.template.LabelTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The words that books print, such as "Figure". A {@code %} in one marks the place of the number, which otherwise follows. */
record Labels(Map<String, String> words) {
    private static final LabelTable TABLE = new LabelTable(
            "a book",
            List.of("contents", "part", "chapter", "section", "figure", "table", "equation", "page"),
            "Contents|Part|Chapter|Section|Figure|Table|Equation|p.",
            Map.ofEntries(
                    Map.entry("ar", "المحتويات|الجزء|الفصل|القسم|الشكل|الجدول|المعادلة|ص"),
                    Map.entry("cs", "Obsah|Část|Kapitola|Oddíl|Obrázek|Tabulka|Rovnice|s."),
                    Map.entry("da", "Indhold|Del|Kapitel|Afsnit|Figur|Tabel|Ligning|s."),
                    Map.entry("de", "Inhalt|Teil|Kapitel|Abschnitt|Abbildung|Tabelle|Gleichung|S."),
                    Map.entry("el", "Περιεχόμενα|Μέρος|Κεφάλαιο|Ενότητα|Σχήμα|Πίνακας|Εξίσωση|σ."),
                    Map.entry("es", "Índice|Parte|Capítulo|Sección|Figura|Tabla|Ecuación|p."),
                    Map.entry("fi", "Sisällys|Osa|Luku|Kohta|Kuva|Taulukko|Yhtälö|s."),
                    Map.entry("fr", "Table des matières|Partie|Chapitre|Section|Figure|Tableau|Équation|p."),
                    Map.entry("he", "תוכן העניינים|חלק|פרק|סעיף|איור|טבלה|משוואה|עמ׳"),
                    Map.entry("it", "Indice|Parte|Capitolo|Sezione|Figura|Tabella|Equazione|p."),
                    Map.entry("ja", "目次|第%部|第%章|%節|図|表|式|%ページ"),
                    Map.entry("ko", "목차|제%부|제%장|%절|그림|표|식|%쪽"),
                    Map.entry("nb", "Innhold|Del|Kapittel|Avsnitt|Figur|Tabell|Ligning|s."),
                    Map.entry("nl", "Inhoud|Deel|Hoofdstuk|Paragraaf|Figuur|Tabel|Vergelijking|p."),
                    Map.entry("pl", "Spis treści|Część|Rozdział|Podrozdział|Rysunek|Tabela|Równanie|s."),
                    Map.entry("pt", "Sumário|Parte|Capítulo|Seção|Figura|Tabela|Equação|p."),
                    Map.entry("ru", "Содержание|Часть|Глава|Раздел|Рисунок|Таблица|Уравнение|с."),
                    Map.entry("sv", "Innehåll|Del|Kapitel|Avsnitt|Figur|Tabell|Ekvation|s."),
                    Map.entry("tr", "İçindekiler|Kısım|Bölüm|Alt bölüm|Şekil|Tablo|Denklem|s."),
                    Map.entry("uk", "Зміст|Частина|Розділ|Підрозділ|Рисунок|Таблиця|Рівняння|с."),
                    Map.entry("zh", "目录|第%部分|第%章|第%节|图|表|公式|第%页")));

    static Labels of(Site site) {
        return new Labels(TABLE.of(site, site.settings().table("pdf.labels")));
    }

    /** The label of a kind of thing, such as a figure or a chapter. */
    static String nameOf(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    String word(String name) {
        return words.getOrDefault(name, "");
    }

    /** What stands before a number. */
    String before(String name) {
        String word = word(name);
        return word.contains("%") ? word.substring(0, word.indexOf('%')) : word.isEmpty() ? "" : word + " ";
    }

    /** What stands after a number. */
    String after(String name) {
        String word = word(name);
        return word.contains("%") ? word.substring(word.indexOf('%') + 1) : "";
    }

    /** Such as "Figure 2.1". */
    String with(String name, String number) {
        return before(name) + number + after(name);
    }
}
