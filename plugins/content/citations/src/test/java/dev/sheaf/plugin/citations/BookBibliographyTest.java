package dev.sheaf.plugin.citations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class BookBibliographyTest {
    @Test
    void aBookHasOneListAndAPageItsOwn() throws IOException {
        BuiltSite site = Sites.with("ieee", "---\ntitle: A\nweight: 1\n---\nFirst [@zed] [@doe].\n\n## Sources")
                .file("content/b.md", "---\ntitle: B\nweight: 2\noutputs: [html, pdf]\n---\nSecond [@roe] [@zed].")
                .set("plugins.enable", List.of("citations", "pdf"))
                .set("outputs.home", List.of("html", "book"))
                .build()
                .assertNoProblems();

        assertThat(text(site.bytes("book.pdf")))
                .containsSubsequence(
                        "First [1] [2].", "Second [3] [1].", "Bibliography", "Zed and Sons", "Winds", "CELLS")
                .containsOnlyOnce("Zed and Sons")
                .doesNotContain("Sources", "References");
        assertThat(text(site.bytes("b/index.pdf")))
                .containsSubsequence("Second [1] [2].", "References", "CELLS", "Zed and Sons");
    }

    private static String text(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            return stripper.getText(document);
        }
    }
}
