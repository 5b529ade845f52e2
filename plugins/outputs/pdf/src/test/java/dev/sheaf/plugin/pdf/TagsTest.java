package dev.sheaf.plugin.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkedContentReference;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDObjectReference;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDMarkedContent;
import org.apache.pdfbox.text.PDFMarkedContentExtractor;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

/** What a screen reader is given. */
class TagsTest {
    private final Map<COSDictionary, Map<Integer, String>> texts = new HashMap<>();

    /** The tags of a book as {@code P(text Link(more @))}, where {@code @} is the area of a link. */
    private String tags(String markdown) throws IOException {
        TestSite site = TestSite.of("""
            -- sheaf.toml --
            title = "Woods"
            plugins.enable = ["pdf"]
            outputs.home = ["book"]
            math.render = true
            pdf.contentsDepth = 0
            markup.goldmark.renderer.unsafe = true
            """).file("content/a.md", "---\ntitle: Alder\n---\n" + markdown);
        PDDocument pdf = new ReadPdf(site.build().assertSucceeded().bytes("book.pdf")).document;
        for (PDPage page : pdf.getPages()) {
            PDFMarkedContentExtractor extractor = new PDFMarkedContentExtractor();
            extractor.processPage(page);
            Map<Integer, String> ofPage = new HashMap<>();
            extractor.getMarkedContents().forEach(marked -> ofPage.put(marked.getMCID(), text(marked)));
            texts.put(page.getCOSObject(), ofPage);
        }
        return show(pdf.getDocumentCatalog().getStructureTreeRoot().getKids().get(0), null);
    }

    private static String text(PDMarkedContent marked) {
        return marked.getContents().stream()
                .map(part -> part instanceof TextPosition letter ? letter.getUnicode() : "")
                .collect(Collectors.joining());
    }

    private String show(Object kid, PDPage page) {
        if (kid instanceof PDStructureElement tag) {
            return tag.getStructureType()
                    + (tag.getLanguage() == null ? "" : ":" + tag.getLanguage())
                    + (tag.getAlternateDescription() == null ? "" : "=" + tag.getAlternateDescription())
                    + tag.getKids().stream()
                            .map(inner -> show(inner, tag.getPage()))
                            .collect(Collectors.joining("", "(", ")"));
        }
        if (kid instanceof PDMarkedContentReference elsewhere) {
            return show(elsewhere.getMCID(), elsewhere.getPage());
        }
        return kid instanceof PDObjectReference
                ? "@"
                : texts.get(page.getCOSObject()).get((Integer) kid);
    }

    @Test
    void textIsInReadingOrderWithoutHeadsNumbersOrLeaders() throws IOException {
        assertThat(tags("""
            One *two* <span lang="fr">trois</span> \\(a+b\\) [four](https://example.org/)[^n] five

            #### Deep
            <p class="page-break">Six</p>

            [^n]: Seven
            """).replaceAll("\\h", ""))
                .isEqualTo("Document(Sect(H1(Woods))Sect(H1(Contents)TOC(TOCI(Link(Alder3@))))Sect(H1(Alder)"
                        + "P(OnetwoSpan:fr(trois)Formula=a+b()Link(four@)Link(1@)fiveNote(1Seven))H2(Deep)P(Six)))");
    }

    @Test
    void aTablesHeaderIsReadOnceAndAListsNumbersAreLabels() throws IOException {
        assertThat(tags("1. one\n2. two\n\n| Head |\n| - |\n" + "| row |\n".repeat(90))
                        .replaceAll("\\h", ""))
                .contains("L(LI(Lbl(1.)LBody(one))LI(Lbl(2.)LBody(two)))")
                .contains("Table(TR(TH(Head))" + "TR(TD(row))".repeat(90) + ")")
                .containsOnlyOnce("Head");
    }
}
