package dev.sheaf.plugin.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sheaf.testkit.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypeTest {
    private static final String PROSE = "A reader who opens a well made book does not notice the type at all, because "
            + "nothing in it stands between the eye and the thought of the author. ";
    private static final String GERMAN = "Die Prüfungsordnung verlangt Lehrveranstaltungen. ".repeat(30);

    private static ReadPdf print(String settings, String markdown) throws IOException {
        return new ReadPdf(TestSite.of("""
            -- sheaf.toml --
            baseURL = "https://example.org/"
            disableKinds = ["home"]
            plugins.enable = ["pdf"]
            outputs.page = ["pdf"]
            markup.goldmark.renderer.unsafe = true
            """ + settings + "\n")
                .file("content/a.md", "+++\ntitle = \"Alpha\"\n+++\n" + markdown)
                .build()
                .assertNoProblems()
                .bytes("a/index.pdf"));
    }

    private static List<TextPosition> letters(ReadPdf pdf) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> positions) {
                letters.addAll(positions);
            }
        }.getText(pdf.document);
        return letters;
    }

    private static double measure(ReadPdf pdf) {
        return pdf.text()
                .lines()
                .mapToInt(String::length)
                .filter(length -> length > 50)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A4", "A5", "letter"})
    void aLineHasAboutSeventyCharacters(String paper) throws IOException {
        assertThat(measure(print("pdf.paper = \"" + paper + "\"", PROSE.repeat(8))))
                .isBetween(65.0, 77.0);
    }

    @Test
    void aGivenMarginWins() throws IOException {
        assertThat(measure(print("pdf.margin = \"1cm\"", PROSE.repeat(8)))).isGreaterThan(100);
    }

    @Test
    void anElementIsHyphenatedInItsOwnLanguageAndCopiesAsItWasWritten() throws IOException {
        String text = print("", "<p lang=\"de\">" + GERMAN + "</p>").text();
        assertThat(text).containsPattern("-\\R").doesNotContain("\u00ad");
        assertThat(text.replaceAll("-\\R", "").replaceAll("\\s+", " ")).contains(GERMAN.strip());
        assertThat(text.lines().filter(line -> line.endsWith("-")))
                .allMatch(line -> line.matches(".*(Prü|fungs|ord|ver|Lehr|an|stal|tun)-"));
    }

    @Test
    void codeHeadingsAddressesAndLanguagesWithoutPatternsStayWhole() throws IOException {
        String words = "characteristically ".repeat(30);
        String text = print(
                        "",
                        "## " + words + "\n\n`" + words + "`\n\n"
                                + "administration.characteristically.example ".repeat(12) + "\n\n<p lang=\"cs\">"
                                + words + "</p><p class=\"no-hyphens\">" + words + "</p>")
                .text();
        assertThat(text).contains("characteristically").doesNotContain("-");
        assertThat(print("", words).text()).contains("-");
        assertThat(print("pdf.hyphenation = false", words).text()).doesNotContain("-");
    }

    @Test
    void noSheetEndsWithAHeadingOrALeadIn() throws IOException {
        ReadPdf pdf = print(
                "pdf.paper = \"A6\"",
                IntStream.range(0, 40)
                        .mapToObj(i -> "Filler.\n\n".repeat(i % 7) + "## Heading\n\nAs follows:\n\n```\ncode\n```\n\n")
                        .collect(Collectors.joining()));
        assertThat(pdf.pages()).hasSizeGreaterThan(8).allSatisfy(page -> assertThat(page.split("code", -1))
                .hasSameSizeAs(page.split("Heading", -1))
                .hasSameSizeAs(page.split("follows", -1)));
    }

    @Test
    void theContentsGiveThePageOfEachSectionThatRunsOn() throws IOException {
        TestSite site = TestSite.of("""
            -- sheaf.toml --
            plugins.enable = ["pdf"]
            pdf.paper = "A5"
            outputs.home = ["book"]
            markup.goldmark.renderer.unsafe = true
            -- content/c/_index.md --
            Text.
            """);
        for (int i = 10; i < 30; i++) {
            site = site.file(
                    "content/c/s" + i + ".md",
                    "+++\ntitle = \"Topic" + i + "x\"\n+++\n<!-- loose -->Start" + i + "x " + PROSE.repeat(1 + i % 7));
        }
        ReadPdf book = new ReadPdf(site.build().bytes("book.pdf"));
        for (int i = 10; i < 30; i++) {
            assertThat(book.page(2)).containsPattern("Topic" + i + "x[ .]*" + book.pageOf("Start" + i + "x") + "\\b");
        }
    }

    @Test
    void aTallPictureFitsOnTheCover() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(300, 1500, BufferedImage.TYPE_INT_RGB), "png", png);
        ReadPdf book = new ReadPdf(TestSite.of("""
            -- sheaf.toml --
            title = "Towers"
            plugins.enable = ["pdf"]
            outputs.section = ["book"]
            -- content/towers/_index.md --
            +++
            cover = "tower.png"
            +++
            Text.
            """)
                .file("assets/tower.png", png.toByteArray())
                .build()
                .bytes("towers/book.pdf"));
        assertThat(book.page(1)).contains("Towers");
        assertThat(book.document.getPage(0).getResources().getXObjectNames()).hasSize(1);
        assertThat(book.page(2)).contains("Contents");
    }

    @ParameterizedTest
    @ValueSource(strings = {"To", "AV"})
    void pairsAreKerned(String text) throws IOException {
        TextPosition[] pair = letters(print("", "§" + text)).stream()
                .dropWhile(letter -> !letter.getUnicode().equals("§"))
                .skip(1)
                .toArray(TextPosition[]::new);
        assertThat(pair[1].getX() - pair[0].getX()).isLessThan(pair[0].getWidth() - 0.3f);
    }

    @Test
    void linesWithLinksAreFlushAndKeepTheirPunctuation() throws IOException {
        ReadPdf pdf = print(
                "",
                "<span id=top></span>"
                        + IntStream.range(0, 36)
                                .mapToObj(i -> "o".repeat(1 + i * i % 5) + " ([word](https://example.com/)), *so*."
                                        + " a".repeat(i % 23)
                                        + (i % 3 == 0 ? " p.&nbsp;<a class=page-ref href=#top></a> of it" : "")
                                        + " *incomprehensibly*")
                                .collect(Collectors.joining(" ")));
        TreeMap<Float, List<TextPosition>> lines = letters(pdf).stream()
                .filter(letter -> letter.getFont().getName().contains("Caladea")
                        && !letter.getUnicode().isBlank())
                .filter(letter -> letter.getFontSizeInPt() < 12 && letter.getY() > 80 && letter.getY() < 750)
                .sorted(Comparator.comparing(TextPosition::getX))
                .collect(Collectors.groupingBy(TextPosition::getY, TreeMap::new, Collectors.toList()));
        assertThat(pdf.pages()).hasSize(1);
        lines.pollLastEntry();
        assertThat(lines.values().stream()
                        .map(line -> line.stream().map(TextPosition::getUnicode).collect(Collectors.joining())))
                .hasSizeGreaterThan(20)
                .noneMatch(line -> line.matches("[.,)].*|.*\\("));
        assertThat(lines.values().stream()
                        .map(line -> line.get(line.size() - 1))
                        .map(last -> last.getX() + last.getWidth()))
                .allSatisfy(end -> assertThat(end).isCloseTo(595.3f - 119, within(1.2f)));
    }
}
