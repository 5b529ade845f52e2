package dev.sheaf.plugin.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class SearchLanguageTest {
    private static SearchLanguage language(String tag) {
        return SearchLanguage.of(Locale.forLanguageTag(tag));
    }

    @Test
    void everyStemmerRunsWithoutLucenesCoreAndCutsAnEnding() {
        String samples = "ar:الكتابات bg:книгите ca:cases cs:hradech da:husene de-CH:Häusern el:ανθρώπους en-GB:houses"
                + " es:casas et:raamatutele eu:etxeak fa:کتابها fi:taloissa fr:maisons ga:bhfocal hi:किताबें hu:házakban"
                + " hy:ուսանողներին id:bukunya it:ragazzi lt:namuose lv:grāmatas ne:किताबहरू nl:boeken nb:husene pt:casas"
                + " ro:cărțile ru:книгами sr:knjigama sv:husen ta:புத்தகங்கள் tr:kitaplar";
        for (String sample : samples.toLowerCase(Locale.ROOT).split(" ")) {
            String word = sample.split(":")[1];
            assertThat(language(sample.split(":")[0]).stem(word))
                    .as(sample)
                    .isNotEmpty()
                    .hasSizeLessThan(word.length());
        }
        assertThat(language("sw").stem("vitabu")).isEqualTo("vitabu");
    }

    @Test
    void stopWordsAreReadFromBothKindsOfList() {
        assertThat(language("de").stopWords()).contains("und", "fur").doesNotContain("and");
        assertThat(language("nb").stopWords()).contains("og");
        assertThat(language("fa").stopWords()).contains("از").doesNotContain("license");
        assertThat(language("sw").stopWords()).isEmpty();
    }
}
