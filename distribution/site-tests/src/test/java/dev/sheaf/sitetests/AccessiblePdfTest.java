package dev.sheaf.sitetests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** veraPDF passes PDFs as PDF/UA-1, and one that it would not pass does not claim to be. */
class AccessiblePdfTest {
    private static final Path EXAMPLE = Path.of("../../site-example");

    @BeforeAll
    static void startVeraPdf() {
        VeraGreenfieldFoundryProvider.initialise();
    }

    /** The rules that a PDF breaks, each as its clause and its message. */
    private static List<String> faults(byte[] pdf) throws Exception {
        try (PDFAParser parser =
                        Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf), PDFAFlavour.PDFUA_1);
                PDFAValidator validator = Foundries.defaultInstance().createValidator(PDFAFlavour.PDFUA_1, false)) {
            return validator.validate(parser).getTestAssertions().stream()
                    .filter(assertion -> assertion.getStatus() == TestAssertion.Status.FAILED)
                    .map(failed -> failed.getRuleId().getClause() + " " + failed.getMessage())
                    .distinct()
                    .toList();
        }
    }

    private static byte[] print(String markdown) throws IOException {
        return TestSite.of("""
                -- sheaf.toml --
                disableKinds = ["home", "taxonomy", "term"]
                plugins.enable = ["pdf"]
                outputs.page = ["pdf"]
                math.render = true
                markup.goldmark.renderer.unsafe = true
                """)
                .file("content/a/index.md", "---\ntitle: Odds & <ends>\n---\n" + markdown)
                .file("content/a/p.png", Files.readAllBytes(EXAMPLE.resolve("static/pictures/horizon.png")))
                .build()
                .assertSucceeded()
                .bytes("a/index.pdf");
    }

    @Test
    void theExamplesPdfsAndBooksPass(@TempDir Path folder) throws Exception {
        TestSite site = TestSite.in(folder, "");
        try (Stream<Path> files = Files.walk(EXAMPLE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = EXAMPLE.relativize(file).toString().replace('\\', '/');
                if (!path.matches("(public|resources|target)/.*")) {
                    site.file(path, Files.readAllBytes(file));
                }
            }
        }
        BuiltSite built = site.build().assertSucceeded();
        List<String> pdfs = built.files().stream()
                .filter(path -> path.matches(".*/(index|book)\\.pdf"))
                .toList();
        assertThat(pdfs).contains("handbook/book.pdf", "de/handbook/book.pdf").hasSizeGreaterThan(10);
        for (String path : pdfs) {
            assertThat(faults(built.bytes(path))).as(path).isEmpty();
        }
    }

    @Test
    void markupThatPdfHasNoRulesForPasses() throws Exception {
        assertThat(faults(print("""
            #### A level is skipped

            A note[^n], \\(x^2\\), ~~struck~~, <u>lined</u>, <span lang="fr_FR">mot</span>, <span lang="?">odd</span>,
            <span style="font-family: Nonesuch">another font</span>, Ω ∑ שלום \ue123 a\ufeffb

            <ul>loose<li>item</li><div>block</div></ul><li>astray</li>
            <div style="display: list-item; position: relative; border: 1px solid">no item</div>
            <div style="float: right">afloat</div><a href="#top"><div>a block</div></a>
            <figure><a href="https://example.org/"><img src="p.png"></a><figcaption>Horizon</figcaption></figure>
            <div aria-hidden="true"><img src="p.png" width="20"></div>
            <table style="border-collapse: collapse"><tr><td rowspan="9">a</td><td>b</td><td rowspan="2">c</td></tr>
            <tr><td colspan="3">d</td></tr><tr></tr><tr><th>e</th></tr><caption>Late</caption></table>
            <table style="display: block"><tr style="display: block"><td>f</td></tr></table>

            | Head | |
            | - | - |
            """ + "| row | [link](https://example.org/) |\n".repeat(60)
                        + "\n[^n]: With a [link](#top).\n")))
                .isEmpty();
    }

    @Test
    void aPictureWithoutTextWithdrawsTheClaim() throws Exception {
        byte[] bytes = print("![](p.png)");
        assertThat(faults(bytes)).anyMatch(fault -> fault.startsWith("7.3 "));
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            assertThat(new String(pdf.getDocumentCatalog().getMetadata().toByteArray(), UTF_8))
                    .contains("Odds &amp; &lt;ends&gt;")
                    .doesNotContain("pdfuaid");
        }
    }
}
