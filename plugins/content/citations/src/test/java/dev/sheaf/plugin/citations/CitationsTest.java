package dev.sheaf.plugin.citations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.plugin.citations.csl.Style;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class CitationsTest {
    @Test
    void pandocsFormsInAnAuthorDateStyle() {
        Document page = Sites.page(Sites.with("apa", """
                [@roe] [see @roe, pp. 3--5 and *on*; @zed, chap. 2] @roe [p. 4] [-@zed, 7] [@doe; @doe2] wow![@zed]
                """));

        assertThat(page.select(".citation").eachText())
                .containsExactly(
                        "(Roe & Öz, 2019)",
                        "(see Roe & Öz, 2019, pp. 3–5 and on; Zed and Sons, 2001, Chapter 2)",
                        "Roe and Öz (2019, p. 4)",
                        "(2001, p. 7)",
                        "(Doe, 2020a, 2020b)",
                        "(Zed and Sons, 2001)");
        assertThat(page.text()).contains("wow!(Zed");
        assertThat(page.select(".reference").eachText())
                .containsExactly(
                        "Doe, J. (2020a). Air (T. Lee, Trans.; 22nd ed.). Mill.",
                        "Doe, J. (2020b). Winds. Mill.",
                        "Roe, A., & Öz, B. (2019). On E. coli <b>. CELLS, 3(2), 1–9. https://doi.org/10.1/a_b",
                        "Zed and Sons. (2001). Home. https://example.org/~z?a=1&b=2");
        assertThat(page.select("#ref-roe i").text()).isEqualTo("E. coli");
        assertThat(page.select(".citation a").attr("href")).isEqualTo("/a/#ref-roe");
        assertThat(page.select("h2").text()).isEqualTo("References");
        assertThat(page.select("link").attr("href")).isEqualTo("/sheaf/citations.css");
    }

    @Test
    void whatIsNoCitationStaysAsWithoutThePlugin() {
        TestSite site = Sites.with("apa", """
                ---
                title: "[@doe]"
                ---
                `[@doe]` [@doe](/x) [@roe] \\@doe [\\@doe] me@doe.org x@doe /@doe @somebody [by @doe](/y) [a; b@c]

                [@roe]: /z
                """);
        String with = site.build().assertNoProblems().text("a/index.html");

        assertThat(site.set("plugins.enable", List.of()).build().text("a/index.html"))
                .isEqualTo(with);
    }

    @Test
    void numbersFollowTheOrderOfReadingThroughNotesAndShortcodes() {
        Document page = Sites.page(Sites.with("springer-lecture-notes-in-computer-science", """
                ## Head [@zed]
                Text[^n] {{< box >}}Inner [@doe]{{< /box >}} [@doe2; @doe; @roe] @roe

                ## Sources

                [^n]: Note [@roe]
                """));

        assertThat(page.select(".citation").eachText()).containsExactly("[1]", "[3]", "[2–4]", "Roe and Öz [2]", "[2]");
        assertThat(page.select(".reference").eachAttr("id"))
                .containsExactly("ref-zed", "ref-roe", "ref-doe", "ref-doe2");
        assertThat(page.select("nav a").eachText()).containsExactly("Head", "Sources");
        assertThat(page.select("h2").eachAttr("id")).containsExactly("head", "sources");
        assertThat(page.select("h2")).hasSize(2);
    }

    @Test
    void aStyleOfNotesMakesFootnotesAmongThePagesOwn() {
        Document page = Sites.page(Sites.with("chicago-fullnote-bibliography", """
                One [see @doe, 3]. Two[^n]. @doe [p. 4] too.

                [^n]: Mine.
                """));

        assertThat(page.select("main > p").text()).isEqualTo("One.1 Two2. Doe3 too.");
        assertThat(page.select(".footnotes li").eachText())
                .map(text -> text.replaceAll(".↩.", ""))
                .containsExactly("See Jane Doe, Winds (Mill, 2020), 3.", "Mine.", "Doe, 4.");
    }

    @Test
    void wordsAreThoseOfTheLanguage() {
        Document page =
                Sites.page(Sites.with("chicago-author-date", "[@roe, Kap. 3]").set("defaultContentLanguage", "de"));

        assertThat(page.select(".citation, h2").eachText()).containsExactly("(Roe und Öz 2019, Kap. 3)", "Literatur");
    }

    @Test
    void aPageMayHaveItsOwnFilesAndListAllOfThem() {
        Document page = Sites.page(Sites.with("apa", """
                ---
                bibliography: [own.json]
                csl: own.csl
                ---
                {{< bibliography "*" >}}

                [@doe]
                """)
                .set("citations.bibliography", List.of())
                .file("content/own.json", """
                        [{"id": "doe", "type": "book", "title": "<i>Mine</i>", "issued": {"date-parts": [["1999", 2]]}},
                         {"id": 7, "type": "book", "title": "Other", "volume": 2}]""")
                .file("assets/own.csl", """
                        \ufeff<style><citation><layout prefix="&lt;"><text variable="title"/></layout></citation>\r
                        <bibliography><sort><key variable="issued"/></sort><layout><text variable="title"/>
                        <date variable="issued" form="text" prefix=", "/></layout></bibliography></style>"""));

        assertThat(page.select("main").text()).isEqualTo("Mine, February 1999 Other <Mine");
    }

    @Test
    void faultsHaveTheirPlaces() {
        Sites.with("apa", "One\n> and [@doe;\n> @reo]. @smith2020")
                .build()
                .assertWarning("content/a.md:3:3", "\"reo\" is not in assets/references.bib", "did you mean \"roe\"")
                .assertWarning("content/a.md:3:10", "smith2020");
        Sites.with("apa", "[@doe]")
                .delete("assets/references.bib")
                .build()
                .assertWarning("content/a.md:1:2", "no bibliography");
        Sites.with("apa", "---\nbibliography: no.bib\n---\n[@doe]").build().assertError("content/a.md:2:1", "no.bib");
        Sites.with("apa", "---\ncsl: iee\n---\n[@doe]")
                .build()
                .assertError("content/a.md:2:1", "did you mean \"ieee\"");
        Sites.with("x.csl", "[@doe]")
                .file("assets/x.csl", "<style>\n<a></b>")
                .build()
                .assertError("assets/x.csl:2:6", "not well-formed");
        Sites.with("x.csl", "[@doe]")
                .file("assets/x.csl", "<!DOCTYPE html>")
                .build()
                .assertError("assets/x.csl:1:10", "DOCTYPE");
        Sites.with("apa", "[@a]")
                .set("citations.bibliography", "x.json")
                .file("assets/x.json", "[\n{\"id\": \"key\", \"type\": \"tome\"}]")
                .build()
                .assertError("assets/x.json:2:9", "tome");
    }

    @Test
    void everyBundledStylePrints() {
        TestSite site = Sites.with("apa", "");
        Style.BUNDLED.forEach(
                style -> site.file("content/" + style + ".md", "---\ncsl: " + style + "\n---\n[@roe, 3; @zed] @doe"));
        BuiltSite built = site.build().assertNoProblems();

        assertThat(Style.BUNDLED).allSatisfy(style -> assertThat(
                        Jsoup.parse(built.text(style + "/index.html")).select(".reference"))
                .hasSize(3));
    }

    @Test
    void anEditOfTheBibliographyRendersThePagesThatCite() {
        TestSite site =
                Sites.with("apa", "[@doe]").file("content/b.md", "[@doe]").file("content/c.md", "Plain.");
        site.build().assertNoProblems();

        BuiltSite again = site.file("assets/references.bib", "@book{doe, author = {Poe, E.}, year = 1840}")
                .build()
                .assertRendered(2);
        assertThat(List.of(again.text("a/index.html"), again.text("b/index.html")))
                .allMatch(page -> page.contains("Poe, 1840"));
    }
}
