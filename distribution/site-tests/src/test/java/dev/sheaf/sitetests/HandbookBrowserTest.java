package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.Browser;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The theme handbook in Chromium, on a site with long titles, a long menu, versions and a right-to-left language. */
class HandbookBrowserTest {
    private static final int PHONE = 360;
    private static final int TABLET = 840;
    private static final int DESKTOP = 1300;
    private static final String PAGE = "/guide/p38/";
    private static final String LONG = "Donaudampfschifffahrtsgesellschaftskapitaenswitwenrente";
    private static final String SHOWS_CURRENT = """
        (entry => entry.contains(document.elementFromPoint(
          entry.getBoundingClientRect().x + 20, entry.getBoundingClientRect().y + 10)))($('.menu [aria-current]'))""";

    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start();
        TestSite site = TestSite.of("""
    -- sheaf.toml --
    title = "A handbook whose title is far too long to fit beside its switches and its search box"
    theme = "handbook"
    params.editURL = "https://example.org/edit/"
    languages = {en = {}, ar = {}}
    versions = {v2 = {label = "2.0 (the current release)"}, v1 = {}}
    """);
        for (int i = 1; i <= 40; i++) {
            site.file(
                    "content/guide/p" + i + ".md",
                    "---\ntitle: " + (i > 36 ? LONG : "Page") + i + "\nweight: " + i + "\nlastmod: 2024-03-05\n---\n"
                            + (i == 38 ? text() : ""));
        }
        browser.serve(site.build().assertNoProblems());
    }

    private static String text() {
        String filler = "Some words.\n\n".repeat(30);
        return "## First\n" + filler + "## Second\n\n| [" + LONG + "](/) | " + LONG + " |\n| - | - |\n\n`" + LONG
                + "`\n\n" + filler;
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static void open(String path, int width) {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        browser.open("about:blank");
        browser.open(path);
    }

    private static double number(String expression) {
        return Double.parseDouble(browser.evaluate(expression));
    }

    @Test
    void nothingWidensThePageOrShiftsAndNoHeaderCoversATarget() {
        for (int width : List.of(PHONE, TABLET, DESKTOP)) {
            for (String path : List.of(PAGE, "/ar" + PAGE, "/guide/")) {
                open(path, width);
                assertThat(number("document.documentElement.scrollWidth"))
                        .as("%s at %d", path, width)
                        .isLessThanOrEqualTo(number("document.documentElement.clientWidth"));
                assertThat(shift()).as("%s at %d", path, width).isZero();
            }
            open(PAGE + "#second", width);
            assertThat(number("$('#second').getBoundingClientRect().top"))
                    .isBetween(number("$('.tools').getBoundingClientRect().bottom"), 120.0);
        }
        open(PAGE, DESKTOP);
        shift();
        browser.evaluate("$('main').style.paddingTop = '20rem'");
        assertThat(shift()).as("a planted shift").isPositive();
    }

    /** The sum of the page's layout shifts, once two more frames are drawn. */
    private static double shift() {
        return number("""
            new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => {
              const observer = new PerformanceObserver(() => {});
              observer.observe({type: 'layout-shift', buffered: true});
              done(observer.takeRecords().reduce((sum, shift) => sum + shift.value, 0));
            })))""");
    }

    @Test
    void theMenuShowsTheCurrentEntryAndOnAPhoneOnlyWhenAsked() {
        open(PAGE, DESKTOP);
        assertThat(browser.evaluate(SHOWS_CURRENT)).isEqualTo("true");
        assertThat(number("$('.menu').scrollTop")).isPositive();
        assertThat(number("scrollY")).isZero();

        open(PAGE, PHONE);
        assertThat(browser.find(".menu").isDisplayed()).isFalse();
        browser.find(".opener").click();
        browser.await(SHOWS_CURRENT, true);
        browser.press(Keys.ESCAPE);
        browser.await("$('.menu').checkVisibility()", false);
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void theDrawerNeedsNoScript() {
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            open(PAGE, PHONE);
            assertThat(browser.find(".scheme").isDisplayed()).isFalse();
            assertThat(browser.find(".menu").isDisplayed()).isFalse();
            browser.find(".opener").click();
            assertThat(browser.find(".menu").isDisplayed()).isTrue();
        } finally {
            browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }

    @Test
    void theContentsComeBeforeTheTextAndFollowTheReader() {
        open(PAGE, PHONE);
        assertThat(number("$('.toc').getBoundingClientRect().bottom"))
                .isLessThan(number("$('h1').getBoundingClientRect().top"));
        assertThat(browser.evaluate("$('.toc a').checkVisibility()")).isEqualTo("false");
        browser.find(".toc summary").click();
        browser.await("$('.toc a').checkVisibility()", true);

        open(PAGE + "#second", DESKTOP);
        browser.await("$('.toc [aria-current]')?.textContent", "Second");
        assertThat(browser.evaluate("$('.toc a').checkVisibility()")).isEqualTo("true");
    }

    @Test
    void axeFindsNothingSeriousWithASwitchOrTheDrawerOpen() {
        for (String scheme : List.of("light", "dark")) {
            open(scheme.equals("light") ? PAGE : "/ar" + PAGE, PHONE);
            browser.evaluate("document.documentElement.dataset.scheme = '" + scheme + "'");
            browser.find(".switch summary").click();
            assertThat(number("$('.versions').getBoundingClientRect().left")).isNotNegative();
            assertThat(Axe.seriousFindings(browser)).isEmpty();
            browser.find(".opener").click();
            assertThat(browser.evaluate("$('.switch').open")).isEqualTo("false");
            assertThat(Axe.seriousFindings(browser)).isEmpty();
        }
    }
}
