package dev.sheaf.plugin.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;

class PageTest {
    private static TestSite site(String markdown) {
        return TestSite.of("""
            -- sheaf.toml --
            baseURL = "https://example.org/"
            disableKinds = ["home"]
            plugins.enable = ["pdf"]
            outputs.page = ["pdf"]
            markup.goldmark.renderer.unsafe = true
            """).file("content/a/index.md", "+++\ntitle = \"Alpha\"\n+++\n" + markdown);
    }

    private static ReadPdf read(BuiltSite built) throws IOException {
        return new ReadPdf(built.bytes("a/index.pdf"));
    }

    @Test
    void aWideAndLongTableLosesNothing() throws IOException {
        Function<String, String> row = start -> IntStream.range(0, 14)
                .mapToObj(column -> start + column + "x")
                .collect(Collectors.joining("|", "|", "|\n"));
        ReadPdf pdf = read(site(row.apply("Head") + "|-".repeat(14) + "|\n"
                        + IntStream.range(0, 150)
                                .mapToObj(i -> row.apply("r" + i + "c").replace("c3x", "c3x two more"))
                                .collect(Collectors.joining()))
                .build()
                .assertNoProblems());
        assertThat(pdf.pages()).hasSizeGreaterThan(1).allSatisfy(page -> assertThat(page)
                .contains("Head0x", "Head13x"));
        for (int i = 0; i < 150; i++) {
            assertThat(pdf.page(pdf.pageOf("r" + i + "c0x")))
                    .contains(row.apply("r" + i + "c").strip().substring(1).split("\\|"));
        }
    }

    @Test
    void textNotesAndCodeArePrintedAndAMissingGlyphIsNamedInEveryBuild() throws IOException {
        TestSite site = site("Ελληνικά Кириллица 語 cited[^n]\n\n```go\nx := \"" + "long ".repeat(40) + "end\"\n```\n\n"
                + "filler\n\n".repeat(50) + "[^n]: The note.\n");
        site.build().assertWarning("content/a/index.md", "U+8A9E", "Alpha");
        ReadPdf pdf = read(site.build().assertWarning("content/a/index.md", "U+8A9E"));
        assertThat(pdf.pages()).hasSize(2);
        assertThat(pdf.page(1)).contains("Ελληνικά", "Кириллица", "The note.", "end\"");
        assertThat(pdf.page(1).lines().filter(line -> line.contains("long"))).hasSizeGreaterThan(1);
    }

    @Test
    void aConfiguredFontSuppliesWhatTheBundledOnesLack() throws IOException {
        try (InputStream font = getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSerif.ttf")) {
            // DejaVu Sans, the built-in fallback, has no mathematical italics.
            TestSite site = site("`𝐴` שלום")
                    .file("assets/extra.ttf", font.readAllBytes())
                    .set("pdf.fonts", List.of("extra.ttf"));
            assertThat(read(site.build().assertNoProblems()).text()).contains("𝐴", "שלום");
        }
    }

    @Test
    void picturesAreScaledAndComeOnlyFromTheSite() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(800, 40, BufferedImage.TYPE_INT_RGB), "png", png);
        BuiltSite built =
                site("<img src=\"p.png\" width=\"96\">\n\n![outside](../../../outside.png) ![remote](http://127.0.0.1:9/p.png)")
                        .file("content/a/p.png", png.toByteArray())
                        .file("outside.png", png.toByteArray())
                        .build()
                        .assertWarning("content/a/index.md", "outside.png", "not one of the site's")
                        .assertWarning("content/a/index.md", "127.0.0.1");
        ReadPdf pdf = read(built);
        PDResources resources = pdf.document.getPage(0).getResources();
        assertThat(resources.getXObjectNames()).hasSize(1);
        assertThat(((PDImageXObject) resources.getXObject(
                                resources.getXObjectNames().iterator().next()))
                        .getWidth())
                .isEqualTo(200);
        assertThat(pdf.text()).contains("outside", "remote");
    }

    @Test
    void formulasAndSvgAreDrawn() throws IOException {
        ReadPdf pdf = read(site("Before \\(\\frac{a}{b}\\) after\n\n<svg viewBox=\"0 0 9 9\"><circle r=\"4\"/></svg>")
                .set("math.render", true)
                .build()
                .assertNoProblems());
        assertThat(pdf.text()).contains("Before", "after", "\\frac{a}{b}");
        assertThat(pdf.document.getPage(0).getResources().getXObjectNames()).hasSize(2);
    }

    @Test
    void aSiteSetsPaperStyleAndLayout() throws IOException {
        ReadPdf pdf = read(site("body")
                .set("pdf.paper", "letter landscape")
                .set("pdf.styles", List.of("own.css"))
                .file("assets/own.css", "p { text-transform: uppercase }")
                .file("layouts/_partials/pdf/chapter.html", "<div>own layout</div>{{ .Content }}")
                .build()
                .assertNoProblems());
        assertThat(pdf.text()).contains("own layout", "BODY");
        assertThat(pdf.document.getPage(0).getMediaBox().getWidth()).isCloseTo(792f, within(0.1f));
    }

    @Test
    void aStyleSheetMayLinkAFileWithAQuery() {
        site("body")
                .set("pdf.styles", List.of("css/own.css"))
                .file("assets/css/own.css", "/* url(none.png) */ .unused { background: url('../dot.svg?v=2#a') }")
                .file("assets/dot.svg", "<svg/>")
                .build()
                .assertNoProblems();
    }

    @Test
    void mistakesGetHints() {
        site("").set("pdf.paper", "A44").build().assertError("", "A44", "letter");
        site("").set("pdf.styles", List.of("none.css")).build().assertError("", "none.css", "assets");
        site("").set("plugins.enable", List.of())
                .build()
                .assertWarning("", "output format \"pdf\"", "add it to plugins.enable");
        site("").set("outputs.page", List.of("html"))
                .build()
                .assertWarning("", "no page has the output format", "[outputs]");
    }
}
