package dev.sheaf.plugin.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Photos;
import dev.sheaf.testkit.TestSite;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

/** Looks at the ink of pictures and list numbers on the first sheet, at one pixel to the point. */
class PicturesTest {
    private static final String BOX = "<rect width='160' height='20' ";

    private static TestSite site(String markdown) {
        return TestSite.of("""
            -- sheaf.toml --
            disableKinds = ["home"]
            plugins.enable = ["pdf"]
            outputs.page = ["pdf"]
            markup.goldmark.renderer.unsafe = true
            """).file("content/a/index.md", "+++\ntitle = \"Alpha\"\n+++\n" + markdown);
    }

    private static String svg(int height, String content) {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='160' height='" + height + "'>" + content + "</svg>";
    }

    private static BufferedImage sheet(BuiltSite built) throws IOException {
        return new PDFRenderer(new ReadPdf(built.bytes("a/index.pdf")).document).renderImage(0);
    }

    /** The box around all pixels of a colour. Its width is negative if there is none. */
    private static Rectangle ink(BufferedImage sheet, int colour) {
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < sheet.getHeight(); y++) {
            for (int x = 0; x < sheet.getWidth(); x++) {
                if ((sheet.getRGB(x, y) & 0xffffff) == colour) {
                    box.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return box;
    }

    @Test
    void svgHasTheColoursOfABrowserInFilesAndInTheText() throws IOException {
        List<String> drawings = List.of(
                BOX + "style='fill:light-dark(@@,#121212)'/>",
                "<style>g.n > rect:not(.b){fill:@@} rect{fill:#000}</style><g class='n'>" + BOX + "/></g>",
                "<style>.a{fill:@@}@media (prefers-color-scheme:dark){.a{fill:#000}}</style>" + BOX + "class='a'/>",
                "<style>rect{fill:#000}@media print and (min-width:100px){rect{fill:@@}}</style>" + BOX + "/>",
                "<style>.a{fill:@@ !important}</style>" + BOX + "class='a' style='fill:#000'/>",
                "<style>@supports (fill:red){:root{--c:var(--d,@@)}}</style>" + BOX + "fill='var(--c)'/>",
                "<g style='color:@@'>" + BOX + "fill='currentColor'/></g>",
                "<mask id='m'>" + BOX + "fill='#fff'/></mask>" + BOX + "fill='@@' mask='url(#m)'/>",
                "<marker id='k' markerWidth='160' markerHeight='20' style='fill:@@'>" + BOX
                        + "/></marker><path d='M0 0H1' marker-start='url(#k)'/>");
        StringBuilder text = new StringBuilder();
        TestSite site = site("");
        for (int i = 0; i < drawings.size(); i++) {
            String drawing = svg(20, drawings.get(i));
            site.file("content/a/" + i + ".svg", drawing.replace("@@", "#ff000" + i));
            text.append("![](" + i + ".svg)\n\n<div>" + drawing.replace("@@", "#00ff0" + i) + "</div>\n\n");
        }
        BufferedImage sheet =
                sheet(site.file("content/a/index.md", text.toString()).build().assertNoProblems());
        for (int i = 0; i < drawings.size(); i++) {
            assertThat(ink(sheet, 0xff0000 + i).width).as(drawings.get(i)).isCloseTo(120, within(3));
            assertThat(ink(sheet, 0x00ff00 + i).width).as(drawings.get(i)).isCloseTo(120, within(3));
        }
    }

    @Test
    void svgInTheTextTakesSymbolsAndColoursFromItsPageAndEntitiesFromItsFile() throws IOException {
        BufferedImage sheet = sheet(site("<style>.note svg{color:#0000ff}</style>\n\n"
                        + "<div><svg style='display:none'><symbol id='s'>" + BOX
                        + "fill='currentColor'/></symbol></svg></div>"
                        + "<div class='note'>" + svg(20, "<use href='#s'/>") + "</div>"
                        + "<div>" + svg(20, BOX + "fill='var(--ink)'/>") + "</div>\n\n![](e.svg)")
                .file(
                        "content/a/e.svg",
                        "\ufeff<!DOCTYPE svg [<!ENTITY st 'fill:red'>]>" + svg(20, BOX + "style='&st;'/>"))
                .file("assets/own.css", "html { --ink: #00ff00 }")
                .set("pdf.styles", List.of("own.css"))
                .build()
                .assertNoProblems());
        assertThat(List.of(0xff0000, 0x00ff00, 0x0000ff))
                .allSatisfy(colour -> assertThat(ink(sheet, colour).width).isCloseTo(120, within(3)));
    }

    @Test
    void labelsInHtmlAreSetWhereABrowserSetsThem() throws IOException {
        String div = "<div xmlns='http://www.w3.org/1999/xhtml' style='font-size:40px;font-weight:bold;";
        String drawIo = "<switch><foreignObject width='100%' height='100%'>" + div
                + "display:flex;align-items:unsafe center;justify-content:unsafe center;width:100px;height:1px;"
                + "padding-top:50px;margin-left:60px'><div style='color:#ff0000'>HILL HILL</div></div></foreignObject>"
                + "<text y='40' font-size='40' fill='#ff00ff'>HILL...</text></switch>";
        String mermaid = "<style>.label{color:#00ff00}</style><foreignObject x='60' width='100' height='100'>" + div
                + "display:table-cell;white-space:nowrap'><span class='label'><p>HILL</p></span></div></foreignObject>";
        String fallback = "<switch><foreignObject width='160' height='60'>" + div + "'>HILL</div></foreignObject>"
                + "<text y='50' font-size='60' fill='#0000ff'>HILL</text></switch>";
        BufferedImage sheet = sheet(site("![](d.svg)\n\n![](m.svg)\n\n![](f.svg)")
                .file("content/a/d.svg", svg(100, "<rect width='160' height='100' fill='#ffff00'/>" + drawIo))
                .file("content/a/m.svg", svg(100, "<rect width='160' height='100' fill='#00ffff'/>" + mermaid))
                .file("content/a/f.svg", svg(60, fallback))
                .build()
                .assertNoProblems());
        Map.of(0xff0000, 0xffff00, 0x00ff00, 0x00ffff).forEach((letters, ground) -> {
            assertThat(ink(sheet, letters).getCenterX()).isCloseTo(ink(sheet, ground).x + 110 * 0.75, within(4.0));
            assertThat(ink(sheet, letters).getCenterY())
                    .isCloseTo(ink(sheet, ground).getCenterY(), within(4.0));
        });
        assertThat(ink(sheet, 0xff0000).height).isGreaterThan(2 * ink(sheet, 0x00ff00).height);
        assertThat(ink(sheet, 0xff00ff).width).isNegative();
        assertThat(ink(sheet, 0x0000ff).width).isGreaterThan(50);
    }

    @Test
    void whatCannotBeDrawnIsNamedInEveryBuild() {
        TestSite site = site("![](v.svg) ![](i.svg) ![](t.svg) ![](x.svg) ![](n.svg) <img src='s.png' width='400'>")
                .file("content/a/v.svg", svg(20, BOX + "style='--a:var(--b);--b:var(--a);fill:var(--a)'/>"))
                .file("content/a/i.svg", svg(20, "<image href='other.png' width='9' height='9'/>"))
                .file("content/a/t.svg", svg(20, "<foreignObject><table><tr><td>a</td></tr></table></foreignObject>"))
                .file("content/a/x.svg", svg(20, "<g>"))
                .file("content/a/n.svg", svg(20, "<g>".repeat(9000) + "</g>".repeat(9000)))
                .file("content/a/s.png", Photos.of("png", 40, 10, (x, y) -> x));
        for (int build = 0; build < 2; build++) {
            site.build()
                    .assertSucceeded()
                    .assertWarning("content/a/index.md", "v.svg", "var(--a)")
                    .assertWarning("content/a/index.md", "i.svg", "other.png")
                    .assertWarning("content/a/index.md", "t.svg", "only the words")
                    .assertWarning("content/a/index.md", "x.svg", "left out")
                    .assertWarning("content/a/index.md", "n.svg", "left out")
                    .assertWarning("content/a/index.md", "s.png", "blurred");
        }
    }

    @Test
    void aPictureHasTheSizeThatItIsGiven() throws IOException {
        List<Map.Entry<String, Integer>> sizes = List.of(
                Map.entry("style='width:200px' width='50'", 150),
                Map.entry("style='height:1em' width='600' height='60'", 110),
                Map.entry("style='zoom:25%'", 112),
                Map.entry("style='WIDTH: 5cm !important'", 142),
                Map.entry("style='width:calc(50% - 1in)'", 128),
                Map.entry("style='width:min(100%, 10pc)'", 120),
                Map.entry("style='max-width:25vw'", 100),
                Map.entry("style='max-height:8pt'", 80),
                Map.entry("width='12.5%'", 50),
                Map.entry("height='12px'", 90));
        TestSite site = site("").set("pdf.paper", "500pt 800pt").set("pdf.margin", "50pt");
        StringBuilder text = new StringBuilder("| a | b |\n|-|-|\n| ![](t.png) | ![](t.png) |\n\n");
        for (int i = 0; i < sizes.size(); i++) {
            int colour = 0xff0000 + i;
            site.file("content/a/" + i + ".png", Photos.of("png", 600, 60, (x, y) -> colour));
            text.append("<p><img src='" + i + ".png' " + sizes.get(i).getKey() + "></p>\n");
        }
        BufferedImage sheet = sheet(site.file("content/a/t.png", Photos.of("png", 600, 60, (x, y) -> 0x00ff00))
                .file("content/a/index.md", text.toString())
                .build()
                .assertNoProblems());
        for (int i = 0; i < sizes.size(); i++) {
            assertThat(ink(sheet, 0xff0000 + i).width)
                    .as(sizes.get(i).getKey())
                    .isCloseTo(sizes.get(i).getValue(), within(3));
        }
        assertThat(ink(sheet, 0x00ff00).width).isBetween(370, 400);
    }

    @Test
    void listNumbersAreAsInABrowserInTheTextsFontAndClearOfTheMargin() throws IOException {
        ReadPdf pdf = new ReadPdf(site("<ol start=9999><li>w<li>w</ol><ol type=I start=38><li>w<li value=3888>w</ol>"
                        + "<ol reversed><li>w<li>w<li type=i>w</ol><ol type=a reversed start=1><li>w<li>w</ol>"
                        + "<ol type=A start=26><li>w<li>w</ol>\n\n## Head")
                .set("pdf.margin", "60pt")
                .build()
                .assertNoProblems()
                .bytes("a/index.pdf"));
        assertThat(pdf.text().split("\\s+"))
                .filteredOn(word -> word.endsWith("."))
                .containsExactly(
                        "9999.", "10000.", "XXXVIII.", "MMMDCCCLXXXVIII.", "3.", "2.", "i.", "a.", "0.", "Z.", "AA.");
        List<TextPosition> letters = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> positions) {
                letters.addAll(positions);
            }
        }.getText(pdf.document);
        assertThat(letters).allSatisfy(letter -> assertThat(letter.getX()).isGreaterThan(59.9f));
        assertThat(letters.stream()
                        .filter(letter -> letter.getUnicode().matches("[wX9]"))
                        .map(letter -> letter.getFont().getName() + letter.getFontSizeInPt())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void bleedWidensTheSheetAroundItsTrimBox() throws IOException {
        PDPage page = new ReadPdf(site("a").set("pdf.bleed", "9pt").build().bytes("a/index.pdf")).document.getPage(0);
        assertThat(page.getTrimBox().getWidth()).isCloseTo(595.3f, within(0.2f));
        assertThat(page.getBleedBox().getWidth()).isCloseTo(613.3f, within(0.2f));
        assertThat(page.getTrimBox().getLowerLeftY() - page.getMediaBox().getLowerLeftY())
                .isEqualTo(9);
        site("a").set("pdf.bleed", 3).build().assertError("", "pdf.bleed", "3mm");
    }
}
