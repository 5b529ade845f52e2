package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** Callouts, tabs, framed code and heading links, in all that a site publishes. */
class BlocksTest {
    @Test
    void aPdfHasAllTheTextAndOnlyWebPagesHaveControls() throws IOException {
        BuiltSite built = TestSite.of("""
                -- sheaf.toml --
                baseURL = "https://example.org/"
                theme = "handbook"
                pdf.systemFonts = false
                -- content/a.md --
                ---
                title: A
                outputs: [html, pdf]
                ---
                ## Install

                > [!faq]- Folded
                > Answer

                === "Linux"
                    ```sh title="run.sh"
                    apt
                    ```
                === "Windows"
                    Unzip
                """).build().assertNoProblems();
        assertThat(built.text("a/index.html"))
                .contains("callouts.css", "tabs.js", "code-copy.js", "heading-links.css", "Link to this section");
        assertThat(built.text("index.html")).doesNotContain("callouts.css", "tabs.js", "code-copy.js");
        assertThat(built.text("index.xml"))
                .contains("Install")
                .doesNotContain("heading-link", "&lt;button", "&lt;script");
        try (PDDocument pdf = Loader.loadPDF(built.bytes("a/index.pdf"))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence("Install", "Folded", "Answer", "Linux", "run.sh", "apt", "Windows", "Unzip")
                    .doesNotContain("#", "Copy");
        }
    }

    @Test
    void aPluginsPrintStyleReachesThePdf() throws IOException {
        BuiltSite built = TestSite.of("""
                -- sheaf.toml --
                plugins.enable = ["pdf", "tabs"]
                pdf.systemFonts = false
                disableKinds = ["home", "taxonomy", "term"]
                -- assets/sheaf/tabs-print.css --
                .sheaf-tab-title { text-transform: uppercase; }
                -- content/a.md --
                ---
                outputs: [pdf]
                ---
                === "Linux"
                    apt
                """).build().assertSucceeded();
        try (PDDocument pdf = Loader.loadPDF(built.bytes("a/index.pdf"))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("LINUX");
        }
    }
}
