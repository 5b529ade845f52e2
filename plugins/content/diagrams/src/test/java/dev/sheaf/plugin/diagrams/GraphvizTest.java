package dev.sheaf.plugin.diagrams;

import static dev.sheaf.plugin.diagrams.Sites.fence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.api.problem.Location;
import dev.sheaf.testkit.BuiltSite;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class GraphvizTest {
    @Test
    void graphsAreDrawnAndNamedEvenUnderSafe() {
        BuiltSite site = Sites.with("Before.\n"
                        + fence(
                                "dot {title=\"A <b> & c\" #flow .wide}",
                                "// {\ndigraph \"{\" { Größe -> b [URL=\"/docs/b/\"] }")
                        + fence("Graphviz", "graph { x -- y; x [URL=\"javascript:alert(1)\"] }")
                        + fence("dot {diagram=false}", "a -> b"))
                .file("content/b.md", "Nothing.")
                .set("safe", true)
                .build()
                .assertSucceeded();

        Document page = Jsoup.parse(site.text("a/index.html"));
        assertThat(page.select("figure#flow.wide figcaption").text()).isEqualTo("A <b> & c");
        assertThat(page.select("svg").eachAttr("aria-label")).containsExactly("A <b> & c", "x, y");
        assertThat(page.select("#flow text").eachText()).containsExactly("Größe", "b");
        assertThat(page.select("svg a[href]").eachAttr("href")).containsExactly("/docs/b/");
        assertThat(page.select("pre.theme").text()).isEqualTo("a -> b");
        assertThat(page.select("script").eachAttr("src")).containsExactly("/docs/sheaf/diagrams/scheme.js");
        assertThat(site.text("index.html")).contains("Before.").doesNotContain("Größe");
        assertThat(site.text("b/index.html")).doesNotContain("diagrams");
        assertThat(site.files()).noneMatch(file -> file.contains("mermaid"));
    }

    @Test
    void oneEngineGivesTheSameBytesWhateverItDrewBeforeAndStopsInTime() {
        Engine engine = new Drawings.WarmGraphviz();
        Duration enough = Duration.ofMinutes(2);
        DiagramText graph = text("graph { layout=neato; a -- b -- c; a [style=filled, fillcolor=\"red:blue\"] }");
        List<String> first = engine.draw(graph, enough);

        assertThatThrownBy(() -> engine.draw(text("digraph {\n a -> b\n c -> -> d\n}"), enough))
                .hasFieldOrPropertyWithValue("problem.at", new Location("a.md", 13, 1))
                .hasMessage("Graphviz cannot draw this diagram: syntax error near '->'");
        assertThatThrownBy(() -> engine.draw(text("// nothing"), enough)).hasMessageContaining("it holds no graph");
        assertThat(engine.draw(graph, enough)).isEqualTo(first);

        String nodes = IntStream.range(0, 80).mapToObj(String::valueOf).collect(Collectors.joining(" ", "{", "}"));
        assertThatThrownBy(() -> engine.draw(text("digraph {" + nodes + "->" + nodes + "}"), Duration.ofMillis(50)))
                .hasMessageContaining("did not draw this diagram within 50ms");
    }

    @Test
    void tooLongATextIsRefused() {
        Sites.with(fence("dot", "a".repeat(DiagramText.LONGEST + 1)))
                .build()
                .assertError("content/a.md:1:1", "longer than 200,000 characters");
    }

    private static DiagramText text(String source) {
        Location fence = new Location("a.md", 10, 1);
        DiagramText diagram = new DiagramText(fence);
        String[] lines = source.split("\n");
        for (int i = 0; i < lines.length; i++) {
            diagram.add(lines[i], DiagramText.below(fence, i + 1));
        }
        return diagram;
    }
}
