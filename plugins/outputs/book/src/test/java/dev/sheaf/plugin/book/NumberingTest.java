package dev.sheaf.plugin.book;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class NumberingTest {
    private static final String NUMBERED = "h1, h2, h3, figcaption, caption";

    private static TestSite site() {
        return Proofs.site("""
            -- sheaf.toml --
            languageCode = "de"
            pdf.numbering = true
            -- content/a/_index.md --
            ---
            title: Anfang
            weight: 1
            ---
            ## Erstes
            ![](one.png "Eins")
            -- content/a/b.md --
            ---
            title: Mitte
            ---
            ## Aufbau
            ### Zu tief
            ![](two.png "Zwei <b> {#two}")

            Ein ![](icon.png "Zeichen") im Text.

            Tabelle: Die *Werte* {#values}

            | a |
            |---|

            | ohne |
            |---|
            -- content/c.md --
            ---
            title: Ende
            weight: 2
            ---
            [](/a/b/#two), [](/a/b/#values), [](/a/), [dort](/a/b/#aufbau), [nochmals](/a/b/#aufbau)
            """);
    }

    @Test
    void theWebTheBookAndAPageAloneHaveTheSameNumbers() {
        BuiltSite built = site().build().assertNoProblems();
        String[] numbered = {"1.2 Mitte", "1.2.1 Aufbau", "Zu tief", "Abbildung 1.2: Zwei <b>", "Tabelle 1.1: Die Werte"
        };
        assertThat(Proofs.web(built, "a/b").select(NUMBERED).eachText()).containsExactly(numbered);
        assertThat(Proofs.page(built, "/a/b").select(NUMBERED).eachText()).containsExactly(numbered);
        assertThat(Proofs.book(built).select(NUMBERED).eachText())
                .startsWith("Kapitel 1 Anfang", "1.1 Erstes", "Abbildung 1.1: Eins")
                .containsSequence(numbered);
    }

    @Test
    void aReferenceGivesTheNumberAndInPrintLeavesRoomForThePage() {
        BuiltSite built = site().build();
        assertThat(Proofs.web(built, "c").select("p").text())
                .isEqualTo("Abbildung 1.2, Tabelle 1.1, Kapitel 1, dort, nochmals");
        Document book = Proofs.book(built);
        assertThat(book.select("p").last().text())
                .isEqualTo(
                        "Abbildung 1.2 (S. ), Tabelle 1.1 (S. ), Kapitel 1 (S. ), dort (Abschnitt 1.2.1, S. ), nochmals");
        assertThat(book.select("a.page-ref").eachAttr("href").stream()
                        .map(link -> book.getElementById(link.substring(link.lastIndexOf('/') + 1))
                                .normalName()))
                .containsExactly("figure", "table", "div", "h2");
        assertThat(Proofs.page(built, "/c").select(".page-ref")).isEmpty();
    }

    @Test
    void aReferenceToNothingDrawsAWarning() {
        site().file("content/d.md", "[](#none)").build().assertWarning("content/d.md", "#none");
        site().file("content/d.md", "[](/a/b/#none)").build().assertWarning("content/d.md", "#none");
    }

    @Test
    void aSiteHasItsOwnLabels() {
        BuiltSite built = site().set("pdf.labels.figure", "%. ábra").build().assertNoProblems();
        assertThat(Proofs.web(built, "a").select("figcaption").text()).isEqualTo("1.1. ábra: Eins");
    }

    @Test
    void aRebuildFollowsTheNumbersAndLeavesOtherChapters() {
        TestSite site =
                site().file("content/d.md", "---\ntitle: Fern\n---\n## Eigenes").inOneProcess();
        long all = site.build().assertSucceeded().count("pages");
        String edited = "---\ntitle: Anfang\nweight: 1\n---\nOhne Bild\n";
        BuiltSite again = site.file("content/a/_index.md", edited).build();
        assertThat(Proofs.web(again, "c").text()).contains("Abbildung 1.1");
        assertThat(again.count("pages")).isLessThan(all);
        String moved = "---\ntitle: Fern\nweight: -1\n---\n## Eigenes";
        again = site.file("content/d.md", moved).build();
        BuiltSite clean = site().file("content/a/_index.md", edited)
                .file("content/d.md", moved)
                .build();
        for (String folder : List.of("a", "a/b", "c", "d")) {
            assertThat(again.text(folder + "/index.html")).isEqualTo(clean.text(folder + "/index.html"));
        }
        assertThat(Proofs.web(again, "c").text()).contains("Abbildung 2.1");
    }

    @Test
    void equationsAreCountedRowByRow() {
        TestSite site = site().set("math.render", true).file("content/c.md", """
            ---
            title: Ende
            weight: 2
            ---
            $$\\begin{align}a&=b\\\\c&=d\\notag\\\\e&=f\\tag{7}\\\\g&=h\\end{align}$$

            $$E=mc^2$$ {#energy}

            $$x\\notag$$

            [](#energy)
            """);
        Document web = Proofs.web(site.build().assertNoProblems(), "c");
        assertThat(web.select(".katex-html .tag, .equation > .numbering, .cross-ref")
                        .text()
                        .replace("\u200b", "")
                        .replace(" ", ""))
                .isEqualTo("(2.1)(7)(2.2)(2.3)Gleichung(2.3)");
        assertThat(web.select(".eqn-num, .mml-eqn-num")).isEmpty();
        assertThat(Proofs.page(site.set("pdf.numbering", false).build(), "/c")
                        .select(".equation")
                        .eachAttr("data-row-numbers"))
                .containsExactly("(1)\n\n(7)\n(2)");
    }
}
