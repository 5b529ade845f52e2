package dev.sheaf.plugin.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import dev.sheaf.plugin.pdf.layout.Boxes;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

/** The faults of openhtmltopdf for which Sheaf has code of its own. If a test fails after an upgrade, that code may go. */
class LayoutLimitsTest {
    private static PdfRendererBuilder builder(String body) {
        XRLog.setLoggingEnabled(false);
        return new PdfRendererBuilder()
                .withHtmlContent("<html><body style='margin: 0; font-family: Text'>" + body + "</body></html>", null)
                .useFont(
                        () -> LayoutLimitsTest.class.getResourceAsStream(
                                "/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf"),
                        "Text")
                .usePdfUaAccessibility(true)
                .toStream(OutputStream.nullOutputStream());
    }

    @Test
    void itsTaggingFailsOnAListItemThatIsNoLi() {
        assertThatThrownBy(builder("<div style='display: list-item'>item</div>")::run)
                .isInstanceOf(ClassCastException.class);
    }

    @Test
    void aBreakToTheRightAfterAnotherBreakLandsOnTheLeft() {
        try (PdfBoxRenderer renderer = builder("<div style='page-break-after: always'>one</div>"
                        + "<div id='two' style='page-break-before: right'>two</div>")
                .buildPdfRenderer()) {
            renderer.layout();
            Boxes boxes = new Boxes(renderer);
            assertThat(boxes.withId("two").map(boxes::pageOf))
                    .as("the second page")
                    .contains(1);
        }
    }
}
