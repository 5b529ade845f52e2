package dev.sheaf.plugin.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.TestSite;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocalQuotesTest {
    private static final String TYPOGRAPHER = "markup.goldmark.extensions.typographer.";

    private static TestSite in(String locale) {
        return TestSite.of("").set("locale", locale).set(TYPOGRAPHER + "quotesByLanguage", true);
    }

    private static String render(TestSite site, String text) {
        return Pages.render(site, List.of(text), Pages::content).get(0).replace("&rsquo;", "’");
    }

    @Test
    void marksFollowTheLanguageAndItsRegion() {
        assertThat(render(in("de"), "\"Er sagt 'eins' dazu\"")).contains("„Er sagt ‚eins‘ dazu“");
        assertThat(render(in("pl"), "\"a 'b' c\"")).contains("„a «b» c”");
        assertThat(render(in("pt-PT"), "\"a\"")).contains("«a»");
        assertThat(render(in("pt-BR"), "\"a\"")).contains("“a”");
        assertThat(render(in("tlh"), "\"a\"")).contains("&ldquo;a&rdquo;");
    }

    @Test
    void apostrophesAreNoClosingMarks() {
        assertThat(render(in("de"), "Hans' Buch, 5' lang, gibt's für 'nen Euro"))
                .contains("Hans’ Buch, 5' lang, gibt’s für ’nen Euro");
        assertThat(render(in("fr"), "l'*homme* et l'*eau*")).contains("l’<em>homme</em> et l’<em>eau");
    }

    @Test
    void frenchGetsItsSpacesButNotInIds() {
        assertThat(render(in("fr"), "## Le \"mot\"")).contains("id=\"le-mot\"", "Le «\u202fmot\u202f»");
    }

    @Test
    void aSetMarkWinsAndNothingChangesUnasked() {
        assertThat(render(in("de").set(TYPOGRAPHER + "leftDoubleQuote", "»"), "\"a\""))
                .contains("»a“");
        assertThat(render(TestSite.of("").set("locale", "de"), "\"a\"")).contains("&ldquo;a&rdquo;");
    }
}
