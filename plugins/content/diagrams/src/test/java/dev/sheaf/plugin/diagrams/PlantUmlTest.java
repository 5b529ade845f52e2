package dev.sheaf.plugin.diagrams;

import static dev.sheaf.plugin.diagrams.Sites.fence;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantUmlTest {
    private static Document page(BuiltSite site) {
        return Jsoup.parse(site.text("a/index.html"));
    }

    @Test
    void diagramsAreDrawnWithOrWithoutTheirStartLines() {
        Document page = page(Sites.with(
                        fence("puml {alt=\"Classes\"}", "class Page\nPage <|-- Section")
                                + fence(
                                        "plantuml",
                                        "@startuml\nA -> B: ab\nA -> B: a b\nnewpage\nB -> A: back\n@enduml")
                                + fence("plantuml", "@startjson\n{\"key\": 1}\n@endjson")
                                + fence(
                                        "plantuml",
                                        "!include https://raw.githubusercontent.com/plantuml-stdlib/C4-PlantUML/master/C4_Context.puml\nPerson(u, Reader)"))
                .build()
                .assertSucceeded());

        assertThat(page.select("svg[role=img]").eachAttr("aria-label"))
                .containsExactly("Classes", "A, B, ab, a b", "A, B, back", "key, 1", "«person», Reader");
        assertThat(width(page, "a b")).isGreaterThan(width(page, "ab") + 3);
    }

    private static double width(Document page, String text) {
        return Double.parseDouble(page.select("text:matches(^" + text + "$)").attr("textLength"));
    }

    @Test
    void eachFaultIsShownAtItsLine() {
        Sites.with("Text.\n\n" + fence("plantuml", "A -> B\nwhat is this"))
                .file("content/b.md", fence("plantuml", "@startuml\n!include parts/bad.puml\n@enduml"))
                .file("content/parts/bad.puml", "@startuml\nA -> B\nwhat is this\n@enduml\n")
                .file("content/c.md", fence("plantuml", "A -> B\n!include ../../none.puml"))
                .file("content/d.md", fence("plantuml", "@startuml\nA -> B"))
                .file("content/e.md", fence("plantuml", "version"))
                .file("content/f.md", fence("plantuml", "A -> B: <math>x</math>"))
                .file("content/g.md", fence("plantuml", "!include_many loop.puml"))
                .file("content/i.md", fence("plantuml", "A -> B\nnote right\n{{\nversion\n}}\nend note"))
                .file("content/j.md", fence("plantuml {file=\"j.puml\"}", ""))
                .file("content/j.puml", "A -> B\nwhat is this\n")
                .set("plugins.enable", List.of("diagrams", "code-blocks"))
                .file("assets/loop.puml", "!include_many loop.puml")
                .file("content/h.md", fence("plantuml", "A -> B\n!include <nothing/here>"))
                .build()
                .assertError("content/a.md:5:1", "Syntax Error")
                .assertError("content/parts/bad.puml:3:1", "Syntax Error")
                .assertError("content/c.md:3:1", "not one of the site's files")
                .assertError("content/d.md:1:1", "no @end line")
                .assertError("content/e.md:1:1", "a kind that Sheaf does not draw")
                .assertError("content/f.md:2:1", "no formulas")
                .assertError("content/i.md:4:1", "within another")
                .assertError("content/j.md:1:1", "in line 2 of the included text")
                .assertError("assets/loop.puml:1:1", "more than 20 deep")
                .assertError("content/h.md:3:1", "<nothing/here> is not bundled");
    }

    @Test
    void includesAreFoundHoweverTheyAreSavedAndAChangeReachesThePage(@TempDir Path folder) {
        Random random = new Random(20);
        TestSite site = TestSite.in(folder, Sites.FILES)
                .file("content/a.md", fence("plantuml", "/'\n!include absent.puml\n'/\n!include Tür 0.puml"))
                .inOneProcess();
        for (int round = 0; round < 8; round++) {
            int files = 1 + random.nextInt(4);
            StringBuilder expected = new StringBuilder("A, B");
            for (int i = 0; i < files; i++) {
                String word = "w" + round + "x" + i;
                expected.append(", ").append(word);
                // The last file closes a circle.
                String include = List.of(
                                "!include Tür %d.puml",
                                "  !include_once \"./Tu\u0308r %d.puml\" ",
                                "!include /Tür %d.puml",
                                "!include <Tür %d>")
                        .get(random.nextInt(4))
                        .formatted((i + 1) % files);
                String text = "A -> B: " + word + "\n" + include + "\n";
                text = random.nextBoolean() ? "@startuml\n" + text + "@enduml" : text;
                site.file(
                        "assets/Tür " + i + ".puml",
                        (random.nextBoolean() ? "\ufeff" : "")
                                + text.replace("\n", random.nextBoolean() ? "\r\n" : "\n"));
            }
            assertThat(page(site.build().assertSucceeded()).select("svg").attr("aria-label"))
                    .isEqualTo(expected.toString());
        }
    }

    @Test
    void nothingOutsideTheSiteIsRead(@TempDir Path outside) throws IOException {
        Path json = Files.writeString(outside.resolve("secret.json"), "{\"a\": \"classified\"}");
        Path text = Files.writeString(outside.resolve("secret.puml"), "!startsub S\nA -> B: classified\n!endsub\n");
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/x";
            TestSite site = Sites.with("").inOneProcess();
            for (String source : List.of(
                    "A -> B: %getenv(\"PATH\") %getenv(\"java.home\")",
                    "A -> B: %load_json(\"" + json + "\")",
                    "A -> B: %load_json(\"" + url + "\")",
                    "A -> B: <img:" + url + ".png>",
                    "!if %file_exists(\"" + json + "\")\nA -> B: classified\n!endif\nA -> B")) {
                String html = site.file("content/a.md", fence("plantuml", source))
                        .build()
                        .assertSucceeded()
                        .text("a/index.html");
                assertThat(html)
                        .contains("<svg")
                        .doesNotContain("classified", System.getenv("PATH"), System.getProperty("java.home"));
            }
            for (String line : List.of(
                    "!include " + text,
                    "!includesub " + text + "!S",
                    "!include " + url,
                    "!includesub " + url + "!S",
                    "!theme x from " + url)) {
                site.file("content/a.md", fence("plantuml", line + "\nA -> B"))
                        .build()
                        .assertError("content/a.md:2:1");
            }
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }
}
