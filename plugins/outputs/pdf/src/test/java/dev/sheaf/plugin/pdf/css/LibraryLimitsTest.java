package dev.sheaf.plugin.pdf.css;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;

/** Fails when JSVG has learnt what this package does for it. */
class LibraryLimitsTest {
    private static int drawn(String content) {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'>" + content + "</svg>";
        BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_INT_ARGB);
        new SVGLoader()
                .load(new ByteArrayInputStream(svg.getBytes(UTF_8)), null, LoaderContext.createDefault())
                .render(null, image.createGraphics());
        return image.getRGB(2, 2);
    }

    @Test
    void jsvgKnowsOnlyPlainColoursAndSimpleSelectors() {
        String box = "<rect width='4' height='4' ";
        assertThat(drawn(box + "fill='red'/>")).isEqualTo(0xffff0000);
        assertThat(drawn(box + "fill='hsl(0,100%,50%)'/>")).isNotEqualTo(0xffff0000);
        assertThat(drawn(box + "style='fill:var(--c,red)'/>")).isNotEqualTo(0xffff0000);
        assertThat(drawn("<style>g > rect:first-child{fill:red}</style><g>" + box + "/></g>"))
                .isNotEqualTo(0xffff0000);
    }
}
