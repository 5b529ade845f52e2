package dev.sheaf.plugin.diagrams;

import static dev.sheaf.plugin.diagrams.Sites.fence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.Browser;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Photos;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MermaidTest {
    private static final String SOURCE = "graph LR\n  A[\"One & <b>two</b>\"] --> B[Three]";

    @Test
    void onlyPagesWithADiagramLoadTheLibraryAndAKeptPageKeepsIt(@TempDir Path folder) {
        TestSite site = TestSite.in(folder, Sites.FILES)
                .file("content/a.md", fence("mermaid", SOURCE))
                .file("content/b.md", "Text.");
        site.build().assertSucceeded();
        BuiltSite built = site.file("content/b.md", "Other text.")
                .build()
                .assertSucceeded()
                .assertRendered(2);

        assertThat(Jsoup.parse(built.text("a/index.html"))
                        .expectFirst("figure pre")
                        .wholeText())
                .isEqualTo(SOURCE);
        assertThat(built.text("a/index.html")).contains("/docs/sheaf/diagrams/draw-mermaid.js");
        assertThat(built.text("b/index.html")).doesNotContain("<script");
        assertThat(built.files()).contains("sheaf/diagrams/mermaid.min.js");
        assertThat(built.bytes("sheaf/diagrams/mermaid.LICENSE.txt")).asString().contains("Knut Sveidqvist");
        assertThat(built.bytes("sheaf/diagrams/mermaid-packages.LICENSE.txt"))
                .asString()
                .contains("Mike Bostock");
    }

    @Test
    void theSitesOwnHookForTheLanguageWins() {
        BuiltSite site = Sites.with(fence("mermaid", SOURCE))
                .file("layouts/_markup/render-codeblock-mermaid.html", "<p>mine</p>")
                .build()
                .assertSucceeded();

        assertThat(site.text("a/index.html")).contains("<p>mine</p>").doesNotContain("diagram");
    }

    @Test
    void theBrowserDrawsNamesAndDarkensThem() throws IOException {
        BuiltSite site = Sites.with(fence("mermaid", "graph LR\n A --> --> [")
                        + fence("mermaid", SOURCE)
                        + fence("mermaid {alt=\"Named\"}", SOURCE))
                .set("baseURL", "/")
                .build()
                .assertSucceeded();
        try (Browser browser = Browser.start().serve(site)) {
            browser.open("/a/");
            browser.await(
                    "[...document.querySelectorAll('figure svg')].map(svg => svg.ariaLabel).join('|')",
                    "One & two, Three|Named");
            assertThat(browser.find("figure:has(pre) .diagram-error").getText()).contains("line 2");
            assertThat(browser.evaluate("document.querySelectorAll('pre').length"))
                    .isEqualTo("1");

            String isInverted = "getComputedStyle(document.querySelector('figure svg')).filter.includes('invert')";
            browser.await(isInverted, false);
            browser.evaluate("document.body.style.color = 'oklch(90% 0 0)'");
            browser.await(isInverted, true);
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "its renderer is a shell script")
    void aPdfHasThePictureOfAnAllowedRendererOrElseTheSource(@TempDir Path folder) throws IOException {
        TestSite site = TestSite.in(folder, Sites.FILES)
                .file("content/a.md", "Text.\n\n" + fence("mermaid", SOURCE))
                .file("drawn.png", Photos.of("png", 300, 90, (x, y) -> 0x3366cc))
                .file("node_modules/.bin/mmdc", "#!/bin/sh\n/bin/cat >> asked.txt\n/bin/cat drawn.png\n")
                .set("plugins.enable", List.of("diagrams", "pdf"))
                .set("outputs.page", List.of("html", "pdf"))
                .set("pdf.systemFonts", false);
        assertThat(folder.resolve("node_modules/.bin/mmdc").toFile().setExecutable(true))
                .isTrue();

        BuiltSite refused = site.build().assertWarning("content/a.md:3:1", "printed as its source", "not allowed");
        try (PDDocument pdf = Loader.loadPDF(refused.bytes("a/index.pdf"))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("graph LR");
        }

        site.set("security.exec.allow", List.of("^mmdc$")).build();
        BuiltSite allowed =
                site.file("content/a.md", fence("mermaid", SOURCE)).build().assertNoProblems();
        try (PDDocument pdf = Loader.loadPDF(allowed.bytes("a/index.pdf"))) {
            assertThat(new PDFTextStripper().getText(pdf)).doesNotContain("graph LR");
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
        }
        assertThat(Files.readString(folder.resolve("asked.txt"))).isEqualTo(SOURCE);

        site.set("safe", true).build().assertWarning("content/a.md:1:1", "--safe does not start");
    }
}
