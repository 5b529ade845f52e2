package dev.sheaf.plugin.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class LinkNotesTest {
    @Test
    void addressesOutsideThePdfAreNumberedWithItsOwnNotes() throws IOException {
        BuiltSite site = TestSite.of("""
                -- sheaf.toml --
                baseURL = "http://localhost/"
                plugins.enable = ["pdf"]
                pdf.linkNotes = true
                -- layouts/page.html --
                {{ .Content }}
                -- layouts/home.html --
                Home
                -- content/a.md --
                ---
                outputs: [html, pdf]
                ---
                [Far](https://example.org/far) and[^n] [near](/b/), [again](https://example.org/far), [top](#top),
                <https://example.org/bare>.

                [^n]: Mine, [inner](https://example.org/inner).
                """).build().assertNoProblems();

        try (PDDocument pdf = Loader.loadPDF(site.bytes("a/index.pdf"))) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            assertThat(stripper.getText(pdf).replaceAll("[\\s\\h]", ""))
                    .contains("Far1and2near3,again,top,https://example.org/bare.")
                    .contains("1https://example.org/far2Mine,inner(https://example.org/inner).3http://localhost/b/");
        }
        assertThat(site.text("a/index.html")).doesNotContain("localhost");
    }
}
