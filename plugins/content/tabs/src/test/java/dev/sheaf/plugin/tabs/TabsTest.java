package dev.sheaf.plugin.tabs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.Browser;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class TabsTest {
    private static TestSite site(String text) {
        return TestSite.of("")
                .set("plugins.enable", List.of("tabs"))
                .set("disableKinds", List.of("home", "section"))
                .file("layouts/page.html", "<!doctype html><meta charset=utf-8><head></head>{{ .Content }}")
                .file("content/a.md", text);
    }

    private static String html(TestSite site) {
        return site.build().assertNoProblems().text("a/index.html");
    }

    /** The groups, tabs and paragraphs of a page as brackets and words. */
    private static String shape(String html) {
        return html.substring(html.indexOf("</head>") + "</head>".length())
                .replaceAll("<section[^>]*>", "(")
                .replace("</section>", ")")
                .replaceAll("<p class=\"sheaf-tab-title\"><strong>(.*?)</strong></p>", "$1:")
                .replaceAll("</?(p|ul|li|blockquote)>|\\s", "");
    }

    @Test
    void theTextOfATabIsAPartOfThePage() {
        String html = html(site("""
                {{< tabs >}}
                {{< tab name="A <b>" >}}
                ## Set up
                [Link][ref] and {{< bold >}}[^1]
                {{< /tab >}}
                {{% tab "B" %}}
                ## Set up
                {{% /tab %}}
                {{< /tabs >}}

                [ref]: /there/
                [^1]: A note
                """)
                .file("layouts/_shortcodes/bold.html", "<b>raw</b>")
                .file("layouts/page.html", "{{ .TableOfContents }}{{ .Content }}"));
        assertThat(html)
                .contains("A &lt;b&gt;", "href=\"#set-up-1\"", "href=\"/there/\"", "<b>raw</b>", "footnote-ref")
                .doesNotContain("<p><section", "SHEAF");
    }

    @Test
    void tabsWorkInsideAnotherShortcodeAndWithTitlesOnTheGroup() {
        assertThat(shape(html(site("""
                {{< box >}}{{< tabs items="A, B" >}}{{< tab >}}*one*{{< /tab >}}{{< tab >}}two{{< /tab >}}{{< /tabs >}}{{< /box >}}
                """).file("layouts/_shortcodes/box.html", "[{{ .Inner }}]"))))
                .isEqualTo("[((A:<em>one</em>)(B:two))]");
    }

    @Test
    void marksOfMkDocsChooseATabAndBeginAGroup() {
        String html = html(site("=== \"A\"\n    one\n===+ \"B\"\n\n    two\n\n===! \"C\"\n\tthree\n\nTitle\n===\n"));
        assertThat(shape(html)).isEqualTo("((A:one)(B:two))((C:three))<h1id=\"title\">Title</h1>");
        assertThat(html).containsOnlyOnce("data-selected").contains("true\">\n<p class=\"sheaf-tab-title\"><strong>B");
    }

    @Test
    void faultsAreShownAtTheirCalls() {
        site("\n{{< tab A >}}x{{< /tab >}}").build().assertError("content/a.md:2", "in no group");
        site("{{< tabs >}}\n{{< tab >}}x{{< /tab >}}{{< /tabs >}}").build().assertError("content/a.md:2", "no title");
        site("{{< tabs >}}\n{{< tab name=A icon=b >}}x{{< /tab >}}{{< /tabs >}}")
                .build()
                .assertWarning("content/a.md:2", "icon");
    }

    @Test
    void nestedTabsKeepTheirShapeHoweverTheyAreWritten() {
        Random random = new Random(11);
        TestSite site = site("");
        List<String> shapes = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            StringBuilder shape = new StringBuilder();
            String tabs = group(random, random.nextBoolean(), 2, shape);
            String text =
                    switch (random.nextInt(3)) {
                        case 0 -> tabs;
                        case 1 -> "- " + tabs.indent(2).substring(2);
                        default -> tabs.replaceAll("(?m)^", "> ");
                    };
            site.file("content/p" + i + ".md", random.nextBoolean() ? text : "\uFEFF" + text.replace("\n", "\r\n"));
            shapes.add(shape.toString());
        }
        BuiltSite built = site.build().assertNoProblems();
        for (int i = 0; i < shapes.size(); i++) {
            assertThat(shape(built.text("p" + i + "/index.html")))
                    .as("page " + i)
                    .isEqualTo(shapes.get(i));
        }
    }

    private static String group(Random random, boolean inShortcodes, int depth, StringBuilder shape) {
        StringBuilder tabs = new StringBuilder();
        shape.append('(');
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            String word = "w" + random.nextInt(100);
            shape.append("(T" + left + ":" + word);
            String body = word + "\n"
                    + (depth > 0 && random.nextInt(3) == 0 ? "\n" + group(random, inShortcodes, depth - 1, shape) : "");
            shape.append(')');
            tabs.append(
                    inShortcodes
                            ? "{{< tab \"T" + left + "\" >}}\n" + body + "{{< /tab >}}\n"
                            : "=== \"T" + left + "\"\n" + "\n".repeat(random.nextInt(2)) + body.indent(4));
        }
        shape.append(')');
        return inShortcodes
                ? "{{< tabs >}}\n" + tabs.toString().indent(2 * random.nextInt(3)) + "{{< /tabs >}}\n"
                : tabs.toString();
    }

    @Test
    void inABrowserTabsFollowKeysTitlesAndLinks() throws IOException {
        String group = "=== \"Linux\"\n    apt\n=== \"Mac\"\n    ## Größe\n\nBetween\n\n";
        String selected = "[...document.querySelectorAll('[aria-selected=true]')].map(tab => tab.textContent).join()";
        try (Browser browser = Browser.start()) {
            browser.serve(
                    site(group + group).file("content/b.md", group).build().assertNoProblems());
            browser.open("/a/");
            browser.await(selected, "Linux,Linux");
            assertThat(browser.evaluate("$('h2').checkVisibility()")).isEqualTo("false");
            browser.find("[role=tab]").sendKeys(Keys.ARROW_LEFT);
            browser.await(selected, "Mac,Mac");
            assertThat(browser.evaluate("$('#' + document.activeElement.getAttribute('aria-controls')).innerText"))
                    .isEqualTo("Größe");
            browser.open("/b/");
            browser.await(selected, "Mac");
            browser.find("[role=tab]").click();
            browser.open("/a/#größe-1");
            browser.await(selected, "Linux,Mac");
            browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
            browser.await("$('h2').checkVisibility()", true);
            assertThat(browser.errors()).isEmpty();
        }
    }
}
