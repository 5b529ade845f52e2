package dev.sheaf.plugin.library;

import static dev.sheaf.plugin.library.Libraries.jpeg;
import static dev.sheaf.plugin.library.Libraries.otherFiles;
import static dev.sheaf.plugin.library.Libraries.plain;
import static dev.sheaf.plugin.library.Libraries.xmp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Photos;
import dev.sheaf.testkit.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class PrivacyTest {
    private static TestSite rome() {
        return plain(TestSite.of("")).file("content/Rome/forum.jpg", Photos.tagged(1));
    }

    /** Has a site of its own look for a position in a file. */
    private static boolean holdsPosition(byte[] file) {
        return TestSite.of("").file("static/a.jpg", file).build().problems().stream()
                .anyMatch(problem -> problem.message().contains("position"));
    }

    /** A JPEG with restart markers that skip a number, as after a fault of the memory card. */
    private static byte[] withLostPiece() {
        byte[] file = jpeg(7);
        System.arraycopy(new byte[] {-1, (byte) 0xd3}, 0, file, file.length - 8, 2);
        return file;
    }

    @Test
    void whatIsSkippedIsNotPublishedAndIsNamedInOneSummary() {
        BuiltSite built = plain(TestSite.of("""
                        -- content/DCIM/100CANON/IMG_1.CR2 --
                        -- content/DCIM/100CANON/IMG_1.THM --
                        -- content/DCIM/100CANON/IMG_1.AAE --
                        -- content/DCIM/100CANON/Thumbs.db --
                        -- content/DCIM/100CANON/._IMG_1.JPG --
                        -- content/DCIM/100CANON/empty.jpg --
                        -- content/DCIM/100CANON/gone.xmp --
                        -- content/DCIM/100CANON/notes.md --
                        Private notes
                        -- content/DCIM/100CANON/index.html --
                        <p>An export
                        -- content/DCIM/100CANON/IMG_4.xmp --
                        not XMP
                        -- content/README.rst --
                        -- content/bills/may.pdf --
                        """))
                .set("library.minRating", 2)
                .file("content/DCIM/100CANON/IMG_1.JPG", jpeg(1))
                .file("content/DCIM/100CANON/IMG_1.CR2.xmp", xmp("xmp:Rating=\"2\""))
                .file("content/DCIM/100CANON/IMG_2.JPG", jpeg(2))
                .file("content/DCIM/100CANON/img_2.XMP", xmp("xmp:Rating=\"-1\""))
                .file("content/DCIM/" + "x".repeat(245) + ".jpg", jpeg(6))
                .file("content/DCIM/100CANON/IMG_4.JPG", jpeg(4))
                .file("content/DCIM/100CANON/IMG_5.JPG", withLostPiece())
                .file("content/DCIM/100CANON/@eaDir/IMG_1.JPG/small.jpg", jpeg(5))
                .file("content/DCIM/101CANON/IMG_3.JPG", jpeg(3))
                .build()
                .assertSucceeded()
                .assertWarning(
                        "",
                        "4 unreadable",
                        "longer than 200 bytes",
                        "empty.jpg",
                        "IMG_5.JPG: cannot use this image: a part of its data is lost",
                        "IMG_4.JPG: content/DCIM/100CANON/IMG_4.xmp:1:1: this sidecar is damaged",
                        "1 rejected: DCIM/100CANON/IMG_2.JPG",
                        "1 rated below library.minRating",
                        "1 raw, with a picture",
                        "1 sidecar without a photo",
                        "4 no photo, clip or page");
        assertThat(built.problems()).hasSize(1);
        assertThat(otherFiles(built)).isEmpty();
        assertThat(built.files().stream()
                        .filter(file -> file.matches("(dcim|bills|readme)/.*") && !file.contains("/IMG_1_hu_")))
                .containsExactlyInAnyOrder(
                        "dcim/index.html",
                        "dcim/index.xml",
                        "dcim/100canon/index.html",
                        "dcim/100canon/img_1/index.html");
    }

    @Test
    void aLayoutThatLinksAnOriginalGetsTheLargeCopy() {
        BuiltSite built = rome().set("gallery.large", 30)
                .layout("list.html", Page.class, page -> page.resources().stream()
                        .map(Resource::relPermalink)
                        .toList())
                .build()
                .assertNoProblems();
        assertThat(Photos.read(built.bytes("rome/forum.jpg")).getWidth()).isEqualTo(30);
        assertThat(holdsPosition(built.bytes("rome/forum.jpg"))).isFalse();
    }

    @Test
    void aPictureInTheTextIsASizedCopy() {
        BuiltSite built = rome().file("content/Rome/index.md", "![The Forum](forum.jpg)")
                .build()
                .assertNoProblems();
        assertThat(built.page("/rome").content().summary().text()).contains("src=\"/rome/forum_hu_");
        assertThat(otherFiles(built)).isEmpty();
    }

    @Test
    void aStrayFileIsPublishedOnlyIfTheTextLinksIt() {
        BuiltSite built = rome().file("content/Rome/index.md", "[Our route](route.pdf)")
                .file("content/Rome/route.pdf", "route")
                .file("content/Rome/bill.pdf", "bill")
                .build()
                .assertNoProblems();
        assertThat(otherFiles(built)).containsExactly("rome/route.pdf");
    }

    @Test
    void offeredOriginalsLoseTheirPositionUnlessTheSiteKeepsIt() throws IOException {
        TestSite site = rome().file("content/Rome/no.jpg", jpeg(1))
                .file("content/Rome/no.xmp", xmp("xmp:Rating=\"-1\""))
                .set("library.originals", true)
                .set("library.zip", true);
        BuiltSite built = site.build().assertNoProblems();
        assertThat(otherFiles(built)).containsExactly("rome/forum.jpg", "rome/rome.zip");
        assertThat(built.text("rome/forum.jpg")).contains("Pinhole");
        assertThat(holdsPosition(built.bytes("rome/forum.jpg"))).isFalse();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(built.bytes("rome/rome.zip")))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("forum.jpg");
            assertThat(zip.readAllBytes()).isEqualTo(built.bytes("rome/forum.jpg"));
            assertThat(zip.getNextEntry()).isNull();
        }
        assertThat(holdsPosition(site.set("imaging.position", "keep").build().bytes("rome/forum.jpg")))
                .isTrue();
    }

    @Test
    void aWatermarkIsInTheCornerOfEverySize() {
        for (String mark : List.of("© Studio", "logo.png")) {
            BuiltSite built = plain(TestSite.of(""))
                    .set("library.watermark", mark)
                    .set("gallery.small", 210)
                    .file("assets/logo.png", Photos.of("png", 40, 20, (x, y) -> 0xffffff))
                    .file("content/a/night.jpg", Photos.of("jpg", 300, 200, (x, y) -> 0))
                    .build()
                    .assertNoProblems();
            assertThat(built.files().stream().filter(file -> file.endsWith(".jpg")))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(file -> {
                        BufferedImage copy = Photos.read(built.bytes(file));
                        assertThat(isLit(copy, copy.getHeight() * 3 / 4, copy.getHeight()))
                                .as(file)
                                .isTrue();
                        assertThat(isLit(copy, 0, copy.getHeight() / 2))
                                .as(file)
                                .isFalse();
                    });
        }
    }

    private static boolean isLit(BufferedImage picture, int top, int bottom) {
        int width = picture.getWidth();
        return IntStream.of(picture.getRGB(0, top, width, bottom - top, null, 0, width))
                .anyMatch(pixel -> (pixel & 0xff) > 80);
    }

    @Test
    void wrongSettingsAreReported() {
        rome().set("library.minRating", 6).build().assertError("", "library.minRating cannot be 6");
        rome().set("library.folder", "Paris").build().assertWarning("", "\"Paris\" is missing");
        rome().set("library.watermark", "logo.png").build().assertError("", "no picture \"logo.png\"");
    }
}
