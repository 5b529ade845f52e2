package dev.sheaf.plugin.citations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.undercouch.citeproc.CSL;
import de.undercouch.citeproc.bibtex.BibTeXConverter;
import de.undercouch.citeproc.bibtex.BibTeXItemDataProvider;
import de.undercouch.citeproc.csl.CSLCitation;
import de.undercouch.citeproc.csl.CSLCitationItemBuilder;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLLabel;
import java.io.ByteArrayInputStream;
import org.jbibtex.LaTeXParser;
import org.jbibtex.ParseException;
import org.junit.jupiter.api.Test;

/** The faults for which code of ours stands in. When a test here fails, that code can go. */
class LibraryLimitsTest {
    private static BibTeXItemDataProvider read(String text) throws ParseException {
        BibTeXItemDataProvider items = new BibTeXItemDataProvider();
        items.addDatabase(new BibTeXConverter().loadDatabase(new ByteArrayInputStream(text.getBytes(UTF_8))));
        return items;
    }

    @Test
    void readingLosesText() throws ParseException {
        assertThatThrownBy(() -> read("@book{a, year = 1} A remark. @book{b, year = 2}"))
                .isInstanceOf(ParseException.class);
        assertThatThrownBy(() -> new LaTeXParser().parse("a~b")).isInstanceOf(ParseException.class);
        CSLItemData item = read("@article{a, title = {Fa\\c cade}, author = {Ann {Lloyd Roe}}, number = 2}")
                .retrieveItem("a");
        assertThat(item.getTitle()).isEqualTo("Facade");
        assertThat(item.getAuthor()[0].getFamily()).isNotEqualTo("Lloyd Roe");
        assertThat(item.getIssue()).isNull();
    }

    @Test
    void citesAreAmbiguousAndPagesMislabelled() throws Exception {
        CSL csl = new CSL(
                read(
                        "@book{a, author = {Doe, J}, title = {A}, year = 2020} @book{b, author = {Doe, J}, title = {B}, edition = 2, year = 2020}"),
                "apa");
        csl.setOutputFormat("text");

        assertThat(csl.makeCitation("a", "b").get(0).getText()).isEqualTo("(Doe, 2020; Doe, 2020)");
        assertThat(csl.makeCitation(new CSLCitation(new CSLCitationItemBuilder("a")
                                .locator("3")
                                .label(CSLLabel.PAGE)
                                .build()))
                        .get(0)
                        .getText())
                .isEqualTo("(Doe, 2020, Page 3)");
        assertThat(csl.makeBibliography().makeString()).contains("2 ed.");
    }
}
