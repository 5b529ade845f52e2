package dev.sheaf.plugin.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class InlineSvgTest {
    private static final List<String> PIECES = List.of(
            "<g onclick='evil()'>",
            "</g>",
            "<text>",
            "</text>",
            "<script>evil()</script>",
            "<a href=' JavaScript:evil()'>",
            "<a xlink:href='java&#10;script:evil()'>",
            "</a>",
            "<![CDATA[</svg><b>]]>",
            "<!--",
            "-->",
            "</svg>",
            "&lt;b&gt;",
            "<foreignObject><b>x</b></foreignObject>",
            "<image href='https://evil.example/'/>",
            "<style>*{}</style>",
            "\"",
            "<",
            "<set attributeName='href' to='javascript:evil()'/>",
            "<rect ONLOAD='evil()' fill='\"&gt;&lt;b&gt;'/>");

    @Test
    void whateverTheFileHoldsOnlyShapesAndTextReachThePage() {
        Random random = new Random(20);
        for (int round = 0; round < 500; round++) {
            StringBuilder file = new StringBuilder("<svg width='10' height='10'><circle/>");
            random.ints(12, 0, PIECES.size()).forEach(piece -> file.append(PIECES.get(piece)));
            Document page = Jsoup.parse(InlineSvg.of(file + "</svg>", "") + "<hr>");

            assertThat(page.body().children())
                    .as("%s", file)
                    .extracting(child -> child.tagName())
                    .containsExactly("svg", "hr");
            assertThat(page.select("svg *"))
                    .extracting(child -> child.tagName())
                    .contains("circle")
                    .isSubsetOf("circle", "g", "text", "a", "image", "rect");
            assertThat(page.select("[href], [^on], [^xlink]")).as("%s", file).isEmpty();
        }
    }

    @Test
    void twoDrawingsShareNoId() {
        String file =
                "<svg><linearGradient id='l_0'><stop stop-color='%s'/></linearGradient><rect id='node1' fill='url(#l_0)'/></svg>";
        Document page = Jsoup.parse(InlineSvg.of(file.formatted("red"), "") + InlineSvg.of(file.formatted("blue"), ""));

        List<String> ids = page.select("[id]").eachAttr("id");
        assertThat(ids).hasSize(2).doesNotHaveDuplicates();
        assertThat(page.select("rect").eachAttr("fill"))
                .containsExactly("url(#" + ids.get(0) + ")", "url(#" + ids.get(1) + ")");
    }
}
