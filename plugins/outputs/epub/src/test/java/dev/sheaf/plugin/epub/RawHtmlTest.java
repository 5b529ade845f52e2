package dev.sheaf.plugin.epub;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RawHtmlTest {
    private static final String[] TAGS =
            ("a abbr address article aside b bdo big blockquote br caption center code dd del details dfn div dl dt em figcaption figure font"
                            + " footer h2 h3 header hr label li main math mfrac mi my-widget nav o:p ol p pre rp rt ruby section span summary table tbody td"
                            + " tfoot th thead time tr tt ul wbr")
                    .split(" ");
    private static final String[] ATTRIBUTES =
            ("|||id=same|id='two words'|align=center|lang=en_US|dir=up|colspan=0|rowspan=2|start=x|value=3"
                            + "|type=disc|reversed=yes|onclick=go()|@click=go|role=tab|aria-controls=none|href=#nowhere|href='https://exa mple.org'"
                            + "|href='https://example.org/a[1]?q=100%#a#b'|href=http://|href=https://bücher.example/ä|href=mailto:|href=../up"
                            + "|style='color:rgb(1,2;direction:rtl'|style='color:#12;font-weight:bold'|xmlns=other|epub:type=made-up")
                    .split("\\|");

    @Test
    void anyMarkupBecomesValidAndKeepsItsWords(@TempDir Path folder) throws IOException {
        Random random = new Random(21);
        TestSite site = TestSite.of("""
            -- sheaf.toml --
            baseURL = "https://example.org/"
            title = "Soup & <bones>"
            plugins.enable = ["epub"]
            outputs.home = ["epub"]
            """);
        int pages = Integer.getInteger("pages", 12);
        for (int page = 0; page < pages; page++) {
            StringBuilder html = new StringBuilder("---\ntitle: Page " + page + "\n---\n");
            for (int word = 0; word < 50; word++) {
                for (int tags = random.nextInt(4); tags >= 0; tags--) {
                    String tag = TAGS[random.nextInt(TAGS.length)];
                    html.append(
                            random.nextInt(3) == 0
                                    ? "</" + tag + ">"
                                    : "<" + tag + " " + ATTRIBUTES[random.nextInt(ATTRIBUTES.length)] + " >");
                }
                html.append("w").append(page * 50 + word).append(". &nbsp;\u0008<!-- a -- b -->");
            }
            site.file("content/p" + page + ".html", html.toString());
        }
        ReadEpub book = new ReadEpub(site.build().assertSucceeded().bytes("book.epub"));
        assertThat(book.faults(folder)).isEmpty();
        List<String> words = IntStream.range(0, pages * 50)
                .mapToObj(word -> "w" + word + ".")
                .toList();
        assertThat(book.select(".chapter").text()).contains(words);
    }
}
