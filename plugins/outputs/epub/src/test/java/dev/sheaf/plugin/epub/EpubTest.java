package dev.sheaf.plugin.epub;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EpubTest {
    private static final String POSITION = "<exif:GPSLatitude>48,8.2N</exif:GPSLatitude>";
    private static final String SITE = """
        -- sheaf.toml --
        baseURL = "https://example.org/"
        title = "Hills & Vales"
        languageCode = "en-GB"
        params.author = "The Survey"
        plugins.enable = ["epub", "callouts", "tabs"]
        outputs.home = ["html", "epub"]
        math.render = true
        markup.goldmark.renderer.unsafe = true
        epub = { imageSize = 200, styles = ["own.css"], publisher = "The Press" }
        -- assets/own.css --
        h1 { background: url(rule.svg) }
        -- assets/rule.svg --
        <svg viewBox="0 0 9 1"><script>go()</script><path id="1 a" d="M0 0h9" fill="url(#gone)"/><use href="#1 a"/></svg>
        -- content/_index.md --
        ---
        isbn: 978-0-00-000000-2
        ---
        -- content/ridge/index.md --
        ---
        title: Ridge
        weight: 1
        date: 2024-05-06T07:08:09+02:00
        ---
        Heather[^a], [the vale](/vale/#slope), [nothing](/vale/#gone) and [the rest](/other/).

        ![A ridge](ridge.jpg)

        > [!TIP]
        > Take a map.

        {{< tabs >}}{{< tab "Java" >}}
        ```go {linenos=table}
        x := 1 < 2
        ```
        {{< /tab >}}{{< /tabs >}}

        <svg viewBox="0 0 90 90"><title>A plan</title><image width="9" height="9" href="data:image/jpeg;base64,PHOTO"/></svg>

        [^a]: It flowers in *August*.
        -- content/vale.md --
        ---
        title: Vale
        weight: 2
        ---
        ## Slope

        $$\\overset{!}{=} \\frac{a}{b} \\mathop{\\mathrm{arg}}\\limits_x \\begin{pmatrix}1&2\\end{pmatrix} \\xrightarrow{f} \\boxed{y} \\mathbb{RA} \\mathbf{v}$$

        <math><mmultiscripts><mi>a</mi><mi>b</mi></mmultiscripts><none/><mtable><mi>x</mi></mtable><mtd>x</mtd></math>
        """;

    @TempDir
    static Path folder;

    private static byte[] archive;
    private static ReadEpub book;

    @BeforeAll
    static void build() throws IOException {
        archive = site().build().assertSucceeded().bytes("book.epub");
        book = new ReadEpub(archive);
    }

    private static TestSite site() throws IOException {
        return TestSite.of(SITE.replace("PHOTO", Base64.getEncoder().encodeToString(photo())))
                .file("content/ridge/ridge.jpg", photo());
    }

    /** A JPEG of 600 by 300 pixels whose XMP holds a position. */
    private static byte[] photo() throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(600, 300, BufferedImage.TYPE_INT_RGB), "jpg", plain);
        byte[] xmp = ("http://ns.adobe.com/xap/1.0/\0" + POSITION).getBytes(ISO_8859_1);
        return ByteBuffer.allocate(plain.size() + 4 + xmp.length)
                .put(plain.toByteArray(), 0, 20)
                .putShort((short) 0xFFE1)
                .putShort((short) (xmp.length + 2))
                .put(xmp)
                .put(plain.toByteArray(), 20, plain.size() - 20)
                .array();
    }

    @Test
    void epubcheckPassesIt() throws IOException {
        assertThat(book.faults(folder)).isEmpty();
    }

    @Test
    void theSameInputGivesTheSameBytes() throws IOException {
        assertThat(site().threads(1).build().bytes("book.epub")).isEqualTo(archive);
    }

    @Test
    void itDescribesItself() {
        assertThat(book.description().select("metadata > *").eachText())
                .contains("urn:isbn:9780000000002", "Hills & Vales", "en-GB", "The Survey", "The Press")
                .contains("2024-05-06T05:08:09Z", "MathML", "alternativeText", "visual");
        assertThat(book.text(
                        book.description().select("[properties=cover-image]").attr("href")))
                .contains("Hills &amp; Vales", "The Survey");
    }

    @Test
    void theContentsAndLinksLeadToTheirTargets() {
        assertThat(book.select("#toc > ol > li > a").eachText()).containsExactly("Ridge", "Vale");
        assertThat(book.follow(book.select("#toc ol ol a").attr("href")).text()).isEqualTo("Slope");
        assertThat(book.select("nav[hidden] a").eachAttr("epub:type")).containsExactly("cover", "toc", "bodymatter");
        assertThat(book.follow(href("the vale")).text()).isEqualTo("Slope");
        assertThat(book.follow(href("nothing")).text()).startsWith("Vale");
        assertThat(href("the rest")).isEqualTo("https://example.org/other/");
    }

    private static String href(String text) {
        return book.select("a:containsOwn(" + text + ")").attr("href");
    }

    @Test
    void aFootnoteIsAPopUp() {
        Element note = book.follow(book.select("a[epub:type=noteref]").attr("href"));
        assertThat(note.attr("epub:type")).isEqualTo("footnote");
        assertThat(note.text()).startsWith("1 It flowers in August.");
    }

    @Test
    void aFormulaIsMathMlWithItsSource() {
        assertThat(book.select("math").attr("alttext")).startsWith("\\overset{!}{=}");
        assertThat(book.select("math mfrac mi").eachText()).containsExactly("a", "b");
        assertThat(book.select("math").text()).contains("ℝ", "𝔸", "𝐯");
        assertThat(book.select(".katex-html")).isEmpty();
    }

    @Test
    void photosAreScaledAndLoseTheirPosition() throws IOException {
        byte[] photo = book.bytes(book.select("img[alt=A ridge]").attr("src"));
        assertThat(ImageIO.read(new ByteArrayInputStream(photo)).getWidth()).isEqualTo(200);
        String within = book.xml(book.select("img[alt=A plan]").attr("src"))
                .select("image")
                .attr("href");
        assertThat(List.of(photo, Base64.getDecoder().decode(within.split(",")[1])))
                .noneMatch(bytes -> new String(bytes, ISO_8859_1).contains("GPS"));
    }

    @Test
    void blocksKeepTheirLookAtTheReadersSize() {
        assertThat(book.select(".sheaf-callout-tip").text()).contains("Take a map.");
        assertThat(book.select(".sheaf-tab pre").text()).isEqualTo("1x := 1 < 2");
        assertThat(book.select("pre span[style*=color]")).isNotEmpty();
        assertThat(book.text("style.css"))
                .contains(".sheaf-callout-tip", "h1 { background: url(picture-")
                .doesNotContainPattern("\\dpt");
    }

    private static TestSite small(String text) {
        return TestSite.of(
                "-- sheaf.toml --\nplugins.enable = ['epub']\noutputs.home = ['epub']\n-- content/a.md --\n" + text);
    }

    @Test
    void aBookInArabicRunsFromRightToLeft() throws IOException {
        ReadEpub arabic = new ReadEpub(
                small("مرحبا\n\n    code\n").set("languageCode", "ar").build().bytes("book.epub"));
        assertThat(arabic.description().select("spine").attr("page-progression-direction"))
                .isEqualTo("rtl");
        assertThat(arabic.select("html[lang=ar][dir=rtl] pre[dir=ltr]")).hasSize(1);
        assertThat(arabic.select("nav[hidden] a").eachText()).contains("الغلاف");
        assertThat(arabic.faults(folder)).isEmpty();
    }

    @Test
    void itHasTheBooksNumbersAndCoverButNoPageNumbers() throws IOException {
        ReadEpub numbered = new ReadEpub(small("""
            ---
            title: Ridge
            ---
            ![A ridge](/ridge.jpg "Seen from the vale {#ridge}")

            See [](#ridge).
            -- content/_index.md --
            ---
            cover: ridge.jpg
            ---
            """)
                .file("static/ridge.jpg", photo())
                .set("pdf.numbering", true)
                .build()
                .bytes("book.epub"));
        assertThat(numbered.select("figcaption").text()).isEqualTo("Figure 1.1: Seen from the vale");
        assertThat(numbered.select("p:has(.cross-ref)").text()).isEqualTo("See Figure 1.1.");
        assertThat(numbered.description().select("[properties=cover-image]").attr("media-type"))
                .isEqualTo("image/jpeg");
        assertThat(numbered.faults(folder)).isEmpty();
    }

    @Test
    void aPictureThatIsNotTheSitesIsLeftOutWithAWarning() throws IOException {
        BuiltSite built = small("![A mill](gone.png)").build().assertWarning("content/a.md", "gone.png", "EPUB");
        assertThat(new ReadEpub(built.bytes("book.epub")).select(".absent").text())
                .isEqualTo("A mill");
    }

    @Test
    void wrongSettingsAreReported() {
        small("Text").set("epub.styles", List.of("gone.css")).build().assertError("", "gone.css");
        small("Text")
                .file("content/_index.md", "---\nisbn: 978-1\n---\n")
                .build()
                .assertError("content/_index.md:2", "ISBN");
        small("Text").set("epub.imageSize", 5).build().assertError("", "epub.imageSize");
        small("Text").set("outputs.home", List.of("html")).build().assertWarning("", "no page has the output format");
    }

    @Test
    void aRebuildFollowsAChapterAndTheStyle(@TempDir Path site) throws IOException {
        TestSite edited = TestSite.in(site, "-- content/a.md --\nHeather\n-- assets/own.css --\n")
                .set("plugins.enable", List.of("epub"))
                .set("epub.styles", List.of("own.css"))
                .set("outputs.home", List.of("epub"))
                .inOneProcess();
        edited.build().assertSucceeded();
        assertThat(edited.build().count("pages")).isZero();
        assertThat(new ReadEpub(edited.file("content/a.md", "Clover").build().bytes("book.epub"))
                        .select("p")
                        .text())
                .contains("Clover");
        assertThat(new ReadEpub(edited.file("assets/own.css", "p { color: teal }")
                                .build()
                                .bytes("book.epub"))
                        .text("style.css"))
                .contains("teal");
    }
}
