package dev.sheaf.plugin.bookindex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class BookIndexTest {
    private static final String FILES = """
            -- sheaf.toml --
            baseURL = "http://localhost/"
            title = "Site"
            -- layouts/page.html --
            {{ .Content }}
            -- layouts/home.html --
            Home
            -- content/a.md --
            ---
            title: A
            ---
            One{{< index "apple" >}} two{{< index "apple" >}}{{< index "Öl" >}}{{< index "zinc <b>" >}}.
            -- content/b.md --
            ---
            title: B
            ---
            {{< index "apple" >}}

            Three{{< index "Öl" >}}{{< index term="Malus" see="apple" >}}{{< index term="42" sort="forty" >}}.
            -- content/c.md --
            ---
            title: C
            ---
            Four{{< index "apple" >}}{{< index "apple" "storing" >}}{{< index "oak" >}}.
            """;

    private static TestSite site(String plugin, String format) {
        return TestSite.of(FILES)
                .set("plugins.enable", List.of(plugin, "book-index"))
                .set("outputs.home", List.of("html", format));
    }

    @Test
    void aPdfMergesPagesAndTheWebShowsNothing() throws IOException {
        BuiltSite site = site("pdf", "book").build().assertNoProblems();

        assertThat(Jsoup.parse(site.text("a/index.html")).text()).isEqualTo("One two.");
        try (PDDocument pdf = Loader.loadPDF(site.bytes("book.pdf"))) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            stripper.setStartPage(pdf.getNumberOfPages());
            assertThat(stripper.getText(pdf).replaceAll("\\s+", " "))
                    .contains("A apple, 3–5 storing, 5 F 42, 4 M Malus, see apple O oak, 5 Öl, 3, 4 Z zinc <b>, 3");
        }
    }

    @Test
    void anEbookLinksChaptersInTheOrderOfItsLanguage() throws IOException {
        BuiltSite site =
                site("epub", "epub").set("defaultContentLanguage", "sv").build().assertNoProblems();

        StringBuilder all = new StringBuilder();
        try (ZipInputStream epub = new ZipInputStream(new ByteArrayInputStream(site.bytes("book.epub")))) {
            while (epub.getNextEntry() != null) {
                all.append(new String(epub.readAllBytes(), UTF_8));
            }
        }
        String index = all.substring(all.indexOf("<div class=\"book-index\""));
        assertThat(Jsoup.parse(index).select(".book-index").text())
                .isEqualTo("A apple, A, B, C storing, C F 42, B M Malus, se apple O oak, C Z zinc <b>, A Ö Öl, A, B");
        assertThat(Jsoup.parse(index).select(".book-index a").eachAttr("href"))
                .hasSize(9)
                .allMatch(link -> all.indexOf("id=\"" + link.split("#", 2)[1] + "\"") > 0);
    }

    @Test
    void wrongMarksAreReported() {
        TestSite site = site("epub", "epub");

        site.file("content/d.md", "{{< index term=\"pome\" see=\"aple\" >}}")
                .build()
                .assertWarning("content/d.md", "\"aple\"", "did you mean \"apple\"");
        site.file("content/d.md", "\n{{< index fruit trees pruning >}}")
                .build()
                .assertError("content/d.md:2:1", "quote each");
        site.file("content/d.md", "{{< index term=\"a\" sea=\"b\" >}}")
                .build()
                .assertError("content/d.md:1:1", "did you mean \"see\"");
    }
}
