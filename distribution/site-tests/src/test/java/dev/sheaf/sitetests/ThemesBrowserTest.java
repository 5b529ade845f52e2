package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.Browser;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Both bundled themes in Chromium, on one site. */
class ThemesBrowserTest {
    private static final String TEXT = """
    ---
    title: Text
    description: A bit of everything.
    date: 2020-01-02
    tags: [one]
    toc: true
    ---
    ## Heading
    A [link](/), `code` and a note.[^1]

    > A quotation.

    | A | B |
    | - | - |
    | 1 | 2 |

    ```go {linenos=inline,hl_lines=[2]}
    // A comment that is long enough to make the block scroll sideways, even on a screen that is rather wide.
    func main() { println("text", 42) } // marked
    ```

    [^1]: The note.
    """;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start();
        browser.serve(TestSite.of("""
    -- sheaf.toml --
    baseURL = "https://example.org/"
    title = "Site"
    copyright = "Free to use"
    theme = ["journal", "handbook"]
    [languages.en]
    [languages.de]
    [languages.ar]
    [languages.fr]
    -- content/archive.md --
    {"title": "Archive", "layout": "archive"}
    -- content/posts/kin.ar.md --
    {"title": "Kin", "date": "2019-01-01", "tags": ["one"]}
    -- content/handbook/one/_index.md --
    -- content/handbook/two/_index.md --
    -- content/handbook/two/other.md --
    """)
                .file("content/posts/text.md", TEXT)
                .file("content/posts/text.ar.md", TEXT + "\n- [x] A task\n\n| " + "wide".repeat(99) + " |\n| - |\n")
                .file("content/handbook/one/text.md", TEXT)
                .build()
                .assertNoProblems());
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static void prefer(String scheme) {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setEmulatedMedia",
                        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    @Test
    void axeFindsNothingSeriousInLightOrDark() {
        List<String> findings = new ArrayList<>();
        Set<String> papers = new HashSet<>();
        for (String scheme : List.of("light", "dark")) {
            prefer(scheme);
            for (String path :
                    List.of("/", "/posts/text/", "/ar/posts/text/", "/archive/", "/handbook/", "/handbook/one/text/")) {
                browser.open(path);
                papers.add(browser.evaluate("getComputedStyle(document.body).backgroundColor"));
                Axe.seriousFindings(browser).forEach(finding -> findings.add(scheme + " " + path + " " + finding));
            }
        }
        assertThat(findings).isEmpty();
        assertThat(papers).as("two themes in two schemes").hasSize(4);
        browser.evaluate("$('h1').style.color = 'var(--panel)'");
        assertThat(Axe.seriousFindings(browser).toString())
                .as("a planted fault")
                .contains("color-contrast");
    }

    @Test
    void theHandbookMenuUnfoldsAndTheChosenSchemeStays() {
        prefer("light");
        browser.open("/handbook/one/text/");
        String isShown = "$('.menu [href=\"/handbook/two/other/\"]').checkVisibility()";
        assertThat(browser.evaluate(isShown)).isEqualTo("false");
        browser.find(".menu [href='/handbook/two/'] + details > summary").click();
        browser.await(isShown, true);
        browser.find(".scheme").click();
        browser.open("/handbook/");
        assertThat(browser.evaluate("getComputedStyle(document.body).colorScheme"))
                .isEqualTo("dark");
        browser.evaluate("localStorage.clear()");
        assertThat(browser.errors()).isEmpty();
    }
}
