package dev.sheaf.plugin.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.Browser;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class SearchBrowserTest {
    private static final String TITLES =
            "[...document.querySelectorAll('[role=option] strong')].map(e => e.textContent).join('|')";
    private static final String PIECES =
            "performance.getEntriesByType('resource').filter(e => e.name.includes('terms-')).length";
    private static Browser browser;
    private static BuiltSite built;

    @BeforeAll
    static void start() throws IOException {
        TestSite site = TestSite.of("""
    -- config.toml --
    baseURL = "https://example.org/sub/"
    plugins.enable = ["search"]
    search.results = 2
    disableKinds = ["taxonomy", "term", "rss", "sitemap"]
    languages.en.weight = 1
    languages.de.weight = 2
    -- layouts/all.html --
    <!doctype html><html lang="en"><title>t</title><body style="background:#111;color:#eee">
    {{ partial "search/box" . }}<main><h1>{{ .Title }}</h1>{{ .Content }}</main>
    -- content/rivers.md --
    ---
    title: Rivers
    ---
    Water flows.
    -- content/walk.md --
    ---
    title: A walk
    ---
    Rivers, rivers, rivers and water.
    ## Rest
    A Café in Łódź, größer than most. 東京都の図書館に行く。
    -- content/odd.md --
    ---
    title: <img src=x onerror=alert(1)> odd
    ---
    Water and `<b>tags</b>`.
    -- content/fluss.de.md --
    ---
    title: Flüsse
    ---
    Wasser
    -- content/box.md --
    {{< search >}}
    """);
        site.file(
                "content/words.md",
                "---\ntitle: Words\n---\n"
                        + IntStream.range(0, 6000).mapToObj(i -> "w" + i + "x").collect(Collectors.joining(" ")));
        // The files then lie below the base URL's path, as on a server.
        site.set("publishDir", "public/sub").build().assertNoProblems();
        built = site.set("publishDir", "public").build();
        browser = Browser.start().serve(built);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static void search(String page, String query) {
        browser.open(page);
        browser.press("/");
        browser.press(query);
    }

    @Test
    void titlesRankFirstAndPrefixesAreMarked() {
        search("/sub/", "riv");
        browser.await(TITLES, "Rivers|A walk");
        assertThat(browser.evaluate("$('[role=option] span mark').textContent")).isEqualTo("Rivers");
        assertThat(browser.evaluate("getComputedStyle($('.sheaf-search-panel')).backgroundColor"))
                .isEqualTo("rgb(17, 17, 17)");
        browser.press(" flows");
        browser.await(TITLES, "Rivers");
        browser.press(" uphill");
        browser.await("$('[role=status]').textContent", "No results");
    }

    @Test
    void accentsFoldAndEnterLeadsToTheHeading() {
        search("/sub/", "cafe LODZ größer");
        browser.await("[...document.querySelectorAll('mark')].map(e => e.textContent).join()", "Café,Łódź,größer");
        browser.press(Keys.ENTER);
        browser.await("location.pathname + location.hash", "/sub/walk/#rest");
    }

    @Test
    void textWithoutSpacesIsFound() {
        search("/sub/", "図書館");
        browser.await("$('mark')?.textContent", "図書館");
        browser.press("京");
        browser.await("$('[role=status]').textContent", "No results");
    }

    @Test
    void titlesAndExcerptsStayText() {
        search("/sub/", "tags");
        browser.await(TITLES, "<img src=x onerror=alert(1)> odd");
        assertThat(browser.evaluate("$('[role=option] span').textContent")).isEqualTo("Water and <b>tags</b>.");
        assertThat(browser.evaluate("$('[role=listbox] :is(img, b)')")).isEqualTo("null");
    }

    @Test
    void theKeyboardReachesEveryResult() {
        search("/sub/box/", "water");
        browser.await(
                "$('[role=listbox]').lastChild?.textContent + $('[role=status]').textContent", "Show moreResults: 3");
        browser.press(Keys.ARROW_UP, Keys.ENTER);
        browser.await("document.querySelectorAll('a[role=option]').length", 3);
        browser.press(Keys.ARROW_DOWN);
        browser.await(
                "$('input').getAttribute('aria-activedescendant') === $('[role=option]:first-child[aria-selected=true]')?.id",
                true);
        browser.press(Keys.ESCAPE);
        browser.await("$('input').getAttribute('aria-expanded') + $('input').value", "falsewater");
        assertThat(browser.evaluate("document.querySelectorAll('[role=combobox]').length"))
                .isEqualTo("2");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void eachLanguageHasItsOwnIndexAndWords() {
        search("/sub/de/", "flusse");
        browser.await("$('[role=option]')?.pathname", "/sub/de/fluss/");
        search("/sub/de/", "rivers");
        browser.await("$('[role=status]').textContent", "Keine Treffer");
    }

    @Test
    void onlyThePiecesThatAQueryNeedsAreFetched() {
        assertThat(built.files())
                .filteredOn(file -> file.startsWith("sub/sheaf/search/en/terms-"))
                .hasSizeGreaterThan(3);
        browser.open("/sub/");
        assertThat(browser.evaluate(PIECES)).isEqualTo("0");
        browser.evaluate("($('input').value = 'w5999x', $('input').focus())");
        browser.await("$('mark')?.textContent", "w5999x");
        assertThat(browser.evaluate(PIECES)).isEqualTo("1");
    }
}
