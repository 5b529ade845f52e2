package dev.sheaf.plugin.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.Browser;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a query finds, and in which order. */
class FindingBrowserTest {
    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = Browser.start();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = FindingBrowserTest.class.getResourceAsStream("/ranking/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** The texts become the pages /0/, /1/ and so on. */
    private static TestSite open(String language, String... texts) throws IOException {
        TestSite site = TestSite.of(
                        "-- layouts/all.html --\n<!doctype html>{{ partial \"search/box\" . }}<main>{{ .Content }}</main>")
                .set("plugins.enable", List.of("search"))
                .set("markup.goldmark.renderer.unsafe", true)
                .set("defaultContentLanguage", language);
        for (int i = 0; i < texts.length; i++) {
            site.file("content/" + i + ".md", "---\ntitle: x\nweight: " + (i + 1) + "\n---\n" + texts[i]);
        }
        browser.serve(site.build().assertNoProblems()).open("/");
        return site;
    }

    private static void finds(String query, String... links) {
        assertThat(Box.links(browser, query)).as(query).containsExactly(links);
    }

    private static String marked() {
        return browser.evaluate("[...document.querySelectorAll('mark')].map(e => e.textContent).join()");
    }

    private static String status() {
        return browser.evaluate("$('[role=status]').textContent");
    }

    @Test
    void nineteenOfTwentyLabelledQueriesOpenTheirSection() throws IOException {
        List<String[]> queries = resource("queries.tsv")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .toList();
        assertThat(queries).hasSizeGreaterThanOrEqualTo(60);
        browser.serve(TestSite.of(resource("site.txt") + resource("en.txt") + resource("de.txt"))
                .build()
                .assertNoProblems());
        List<String> misses = new ArrayList<>();
        String page = "";
        for (String[] query : queries) {
            if (!query[0].equals(page)) {
                page = query[0];
                browser.open(page);
            }
            List<String> found = Box.links(browser, query[1]);
            if (found.indexOf(query[2]) != 0) {
                misses.add(query[1] + " finds " + found + ", not first " + query[2]);
            }
        }
        assertThat(misses).hasSizeLessThanOrEqualTo(queries.size() / 20);
    }

    @Test
    void germanIsFoundInFormsThatTheSiteLacks() throws IOException {
        open("de", "Prüfung", "Erdschatten", "Müller Größe", "E-Mail", "physik110", "Abschlussprüfungen", "Haus Tür");
        finds("Prüfungen", "/0/", "/5/");
        finds("schatten", "/1/");
        assertThat(marked()).isEqualTo("Erdschatten");
        finds("mueller groesse", "/2/");
        assertThat(marked()).isEqualTo("Müller,Größe");
        finds("Mu\u0308ller Größen", "/2/");
        finds("email", "/3/");
        finds("mail", "/3/");
        finds("110", "/4/");
        assertThat(marked()).isEqualTo("110");
        finds("physik111");
        finds("Haustür", "/6/");
    }

    @Test
    void englishIsFoundInFormsThatTheSiteLacks() throws IOException {
        open("en", "run make", "libraries configuration", "report", "baseURL");
        finds("running making", "/0/");
        finds("library configuring", "/1/");
        finds("how to run it", "/0/");
        finds("port");
        finds("base url", "/3/");
    }

    @Test
    void persianAndArabicAreFoundFromEitherKeyboard() throws IOException {
        open("fa", "\u06a9\u06cc\u0641", "می\u200cخواهم", "سال ۱۴۰۳", "\u0643\u0648\u064a\u0631");
        finds("\u0643\u064a\u0641", "/0/");
        finds("میخواهم", "/1/");
        finds("می خواهم", "/1/");
        finds("1403", "/2/");
        finds("١٤٠٣", "/2/");
        finds("\u06a9\u0648\u06cc\u0631", "/3/");
        open("ar", "الْمَكْتَبَة ٢٠٢٤", "قلم");
        finds("م\u06a9تبة 2024", "/0/");
        finds("القلم", "/1/");
    }

    @Test
    void invisibleCharactersAndRubySplitNoWord() throws IOException {
        open(
                "en",
                "hy\u00adphen\u200bat\u2060ed auf\u200clage",
                "<ruby>東<rp>(</rp><rt>とう</rt><rp>)</rp>京<rp>(</rp><rt>きょう</rt><rp>)</rp></ruby>\u200b都");
        finds("\"hyphenated auflage\"", "/0/");
        finds("phen");
        finds("\"東京都\"", "/1/");
        assertThat(marked()).isEqualTo("東京\u200b都");
    }

    @Test
    void namesWithSymbolsFindThemselvesFirst() throws IOException {
        open("en", "## A B C\nC and C", "`A_B_C`", "`A_B__C`", "In C++.", "In C#.");
        finds("A_B__C", "/2/", "/0/#a-b-c", "/1/");
        finds("C++", "/3/");
        finds("c#", "/4/");
        assertThat(Box.links(browser, "C")).startsWith("/0/#a-b-c");
    }

    @Test
    void oneErrorIsForgivenAnywhereInAWord() throws IOException {
        String word = "preprocessor";
        open("en", word, "bank", "tank");
        for (int i = 0; i + 1 < word.length(); i++) {
            String before = word.substring(0, i);
            finds(before + word.substring(i + 1), "/0/");
            finds(before + "z" + word.substring(i + 1), "/0/");
            finds(before + "z" + word.substring(i), "/0/");
            finds(before + word.charAt(i + 1) + word.charAt(i) + word.substring(i + 2), "/0/");
        }
        finds("pzeprocezsor");
        finds("\"preprocesor\"");
        finds("bank", "/1/");
    }

    @Test
    void aPhraseNeedsItsWordsInARow() throws IOException {
        open("en", "space on the disk", "## One\nDisk\n## Two\nfree disk space", "disks space", "to be or not to be");
        finds("\"disk space\"", "/1/#two");
        assertThat(status()).isEqualTo("Results: 1");
        finds("„disk space“ free", "/1/#two");
        finds("\"not to be\"", "/3/");
        assertThat(marked()).isEqualTo("to,be,not,to,be");
        finds("\"space on the disk\"", "/0/");
        finds("\"be not\"");
        assertThat(Box.links(browser, "\"disk space")).hasSize(3);
    }

    @Test
    void wordsInThousandsOfSectionsAreStillFoundAndCounted() throws IOException {
        open(
                "en",
                IntStream.range(0, 30)
                        .mapToObj(page -> IntStream.range(0, 100)
                                .mapToObj(i -> "## part n" + i + "\nevery day " + (i == 7 ? "p" + page + " day" : "")
                                        + (page == 20 && i == 9 ? " of it" : " it of"))
                                .collect(Collectors.joining("\n")))
                        .toArray(String[]::new));
        finds("\"of it\"", "/20/#part-n9");
        finds("\"day p29\"", "/29/#part-n7");
        assertThat(Box.links(browser, "every p3")).containsExactly("/3/#part-n7");
        assertThat(Box.links(browser, "every")).hasSize(8);
        assertThat(status()).isEqualTo("Results: 30");
        assertThat(Box.links(browser, "\"every day\"")).hasSize(8);
        assertThat(status()).isEqualTo("Results: 8+");
    }

    @Test
    void anOpenTabFollowsANewBuild() throws IOException {
        TestSite site = open("en", "heron", "otter");
        finds("heron", "/0/");
        site.file("content/new.md", "---\nweight: -1\n---\nbadger\n## Den\notter cubs")
                .file("content/1.md", "beaver")
                .build();
        finds("otter", "/new/#den");
        finds("heron", "/0/");
    }

    @Test
    void theBrowserCutsFoldsAndMarksWordsAsTheBuildDoes() throws IOException {
        open("en", "x");
        int[] stock = ("aBcZ19 -._+#'ßÄéİΣςЖйﬁ½Ⅳ①東京のｶﾞ한ก्ककیكىةۀأ۴٤𝐀𠮷😀"
                        + "\u00ad\u200b\u200c\u200d\u0301\u064e\u2010\u2011\ufe0f\ufdfa")
                .codePoints()
                .toArray();
        Random random = new Random(1);
        List<String> texts = Stream.generate(() -> new String(
                        random.ints(12, 0, stock.length).map(i -> stock[i]).toArray(), 0, 12))
                .limit(2000)
                .toList();
        Object inBrowser = browser.driver().executeScript("""
            return import('/sheaf/search-words.js').then(({ tokens, mark }) => arguments[0].map(text => tokens(text).map(token =>
              token.isUnspaced ? token.spelling : [token, ...token.parts].map(({ spelling }) => spelling + mark(spelling)).join()).join(' ')));
            """, texts);
        for (int i = 0; i < texts.size(); i++) {
            assertThat(((List<?>) inBrowser).get(i)).as(texts.get(i)).isEqualTo(inBuild(texts.get(i)));
        }
    }

    private static String inBuild(String text) {
        return Token.allIn(text).stream()
                .filter(token -> token.parts().stream()
                        .anyMatch(part -> !Token.fold(part).isEmpty()))
                .map(token -> token.isUnspaced()
                        ? Token.fold(token.text())
                        : Stream.concat(Stream.of(token.text()), token.parts().stream())
                                .map(Token::fold)
                                .filter(spelling -> !spelling.isEmpty())
                                .map(spelling ->
                                        spelling + Word.pair(spelling, false).mark())
                                .collect(Collectors.joining(",")))
                .collect(Collectors.joining(" "));
    }
}
