package dev.sheaf.plugin.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void equationsHaveTheirNumbersAndReferencesTheirPages() throws IOException {
        TestSite site = TestSite.of("""
            -- sheaf.toml --
            plugins.enable = ["pdf"]
            disableKinds = ["section"]
            math.render = true
            pdf.numbering = true
            outputs.home = ["book"]
            outputs.page = ["pdf"]
            -- content/a.md --
            ---
            title: Ahead
            ---
            See [](/b/#law).
            -- content/b.md --
            ---
            title: Behind
            ---
            Laws

            $$\\begin{align}a&=b\\\\c&=d\\tag{x}\\\\e&=f\\end{align}$$

            $$E=mc^2$$ {#law}
            """);
        ReadPdf book = new ReadPdf(site.build().assertNoProblems().bytes("book.pdf"));
        int page = book.pageOf("Laws");
        assertThat(book.page(page)).containsSubsequence("(2.1)", "(x)", "(2.2)").contains("(2.3)");
        PDFTextStripper asSeen = new PDFTextStripper();
        asSeen.setSortByPosition(true);
        assertThat(asSeen.getText(book.document).replaceAll("[\\s\\u00a0]", ""))
                .contains("SeeEquation(2.3)(p." + page + ").");
        ReadPdf plain = new ReadPdf(site.set("pdf.numbering", false).build().bytes("b/index.pdf"));
        assertThat(plain.text()).containsSubsequence("(1)", "(x)", "(2)").doesNotContain("(3)");
    }
}
