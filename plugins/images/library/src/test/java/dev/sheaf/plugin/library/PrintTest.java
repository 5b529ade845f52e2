package dev.sheaf.plugin.library;

import static dev.sheaf.plugin.library.Libraries.plain;
import static dev.sheaf.plugin.library.Libraries.taken;
import static dev.sheaf.plugin.library.Libraries.xmp;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Photos;
import dev.sheaf.testkit.TestSite;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PrintTest {
    /** Seven red photos and a hidden one, with small copies for the web. */
    private static TestSite album() {
        TestSite site = plain(TestSite.of("""
                        -- sheaf.toml --
                        outputs.home = ["html", "book"]
                        pdf = {paper = "A6", dpi = 100}
                        gallery = {large = 60, small = 60, thumb = "20x20"}
                        srcset.formats = ["jpg"]
                        -- content/Rome/index.md --
                        ---
                        resources: [{src: 3.jpg, params: {caption: From the Capitol}}, {src: 8.jpg, params: {hidden: true}}]
                        ---
                        """))
                .set("plugins.enable", List.of("library", "pdf"))
                .file("content/Rome/1.xmp", xmp(taken("2024-05-02")));
        for (int i = 1; i <= 8; i++) {
            int red = 0xff0000 - i * 0x080000;
            site.file("content/Rome/" + i + ".jpg", Photos.of("jpg", 600, 400, (x, y) -> red));
        }
        return site;
    }

    private static PDDocument book(BuiltSite built) throws IOException {
        return Loader.loadPDF(built.assertNoProblems().bytes("book.pdf"));
    }

    private static List<BufferedImage> photos(PDDocument book) throws IOException {
        List<BufferedImage> all = new ArrayList<>();
        for (PDPage page : book.getPages()) {
            for (COSName name : page.getResources().getXObjectNames()) {
                all.add(((PDImageXObject) page.getResources().getXObject(name)).getImage());
            }
        }
        return all;
    }

    private static boolean isMarked(BufferedImage photo) {
        return (photo.getRGB(photo.getWidth() * 93 / 100, photo.getHeight() * 92 / 100) & 0xff) > 200;
    }

    @Test
    void anAlbumPrintsEachShownPhotoOnceFromItsOriginalUncutAndWatermarked() throws IOException {
        PDDocument book = book(album().set("library.watermark", "mark.png")
                .file("assets/mark.png", Photos.of("png", 200, 100, (x, y) -> 0x0000ff))
                .build());
        // One is on the cover too.
        assertThat(photos(book)).hasSize(8).allSatisfy(photo -> {
            assertThat(photo.getWidth()).isBetween(150, 400);
            assertThat(photo.getHeight() * 1.5).isCloseTo(photo.getWidth(), within(1.0));
        });
        assertThat(photos(book))
                .filteredOn(photo -> photo.getWidth() >= 200)
                .isNotEmpty()
                .allMatch(PrintTest::isMarked);
        assertThat(book.getNumberOfPages()).isLessThan(8);
        assertThat(new PDFTextStripper().getText(book))
                .contains("From the Capitol")
                .doesNotContain("2024");
    }

    @Test
    void aThemeThatShowsPhotosInItsLayoutsPrintsThemTooAndWithoutPositions() throws IOException {
        BuiltSite built = album().file("layouts/_partials/sheaf/library-album.html", "")
                .file("content/top.jpg", Photos.tagged(6))
                .file("content/_index.md", "---\ncover: Rome/2.jpg\n---\n")
                .build();
        assertThat(photos(book(built))).hasSize(9).noneMatch(photo -> photo.getWidth() > 150 && isMarked(photo));
        assertThat(new String(built.bytes("book.pdf"), ISO_8859_1))
                .doesNotContain("GPS", new String(Photos.tagged(6), 2, 60, ISO_8859_1));
    }

    @Test
    void withBleedAPhotoReachesBothEdgesOfTheSheet() throws IOException {
        PDDocument book =
                book(album().set("pdf.bleed", "3mm").set("pdf.twoSided", true).build());
        int bleeding = 0;
        for (int page = 0; page < book.getNumberOfPages(); page++) {
            BufferedImage sheet = new PDFRenderer(book).renderImage(page);
            for (int y = 0; y < sheet.getHeight(); y++) {
                if ((sheet.getRGB(0, y) & 0xff) < 50 && (sheet.getRGB(sheet.getWidth() - 1, y) & 0xff) < 50) {
                    bleeding++;
                }
            }
        }
        assertThat(bleeding).isGreaterThan(200);
    }

    @Test
    void aRebuildGivesTheBytesOfACleanBuild() {
        TestSite kept = album().inOneProcess();
        kept.build();
        String text = "---\ntitle: Later\n---\n";
        assertThat(kept.file("content/_index.md", text).build().bytes("book.pdf"))
                .isEqualTo(album().file("content/_index.md", text).build().bytes("book.pdf"));
    }
}
