package dev.sheaf.plugin.math;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.plugin.math.api.Drawing;
import dev.sheaf.plugin.math.api.Formulas;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MathTest {
    @Test
    void toMathFollowsItsOptionsAndAWarmBuildReadsTheCache() {
        TestSite site = TestSite.of("""
    -- layouts/home.html --
    A{{ transform.ToMath "a<b" }}
    B{{ transform.ToMath `\\RR \\ce{H2O}` (dict "output" "html" "displayMode" true "macros" (dict `\\RR` `\\mathbb{R}`)) }}
    C{{ (try (transform.ToMath `\\nope`)).Err }}
    D{{ transform.ToMath `x^` (dict "throwOnError" false "errorColor" "#123456") }}
    E{{ (try (transform.ToMath "é")).Err }}
    F{{ transform.ToMath "é" (dict "strict" "warn" "fleq" true) }}
    """);
        BuiltSite built = site.build()
                .assertSucceeded()
                .assertWarning("layouts/home.html:6", "unicodeTextInMathMode")
                .assertWarning("layouts/home.html:6", "fleqn");
        String page = built.text("index.html");
        assertThat(page)
                .contains(
                        "A<span class=\"katex\"><math",
                        "<mo>&lt;</mo>",
                        "B<span class=\"katex-display\">",
                        "mathbb",
                        "KaTeX parse error: Undefined control sequence",
                        "color:#123456",
                        "strict mode is set to")
                .doesNotContain("<link");
        assertThat(site.build()
                        .assertWarning("layouts/home.html:6", "unicodeTextInMathMode")
                        .text("index.html"))
                .isEqualTo(page);

        String key = DiskCache.key(
                "v1",
                KatexFiles.VERSION,
                KatexOptions.read(Map.of(), (message, hint) -> {}).key(),
                "a<b");
        new DiskCache(built.service(Config.class).cacheFolder().resolve("math"))
                .write(key, "\0stored".getBytes(StandardCharsets.UTF_8));
        assertThat(site.build().text("index.html")).startsWith("Astored");
    }

    @Test
    void oneSettingRendersMarkdownAndLinksTheStylesWhereNeeded() {
        TestSite site = TestSite.of("""
    -- config.toml --
    baseURL = "https://example.org/sub/"
    math.render = true
    math.macros = [['\\RR', '\\mathbb{R}']]
    -- layouts/single.html --
    <head></head>{{ .Content }}
    -- content/a.md --
    Pay $5 for \\(x_1 * y_1 \\in \\RR\\).

    $$
    a^2
    - b
    =
    c
    $$
    -- content/b.md --
    $$ is a shell variable
    - item
    """);
        BuiltSite built = site.build().assertSucceeded();
        assertThat(built.text("a/index.html"))
                .contains(
                        "<link rel=\"stylesheet\" href=\"/sub/sheaf/katex-0.16.4/katex.css\"></head>",
                        "Pay $5",
                        "application/x-tex\">a^2\n- b\n=\nc<",
                        "katex-display",
                        "double-struck");
        assertThat(built.text("b/index.html")).contains("<li>item").doesNotContain("katex");
        assertThat(built.page("/a").content().plain()).startsWith("Pay $5 for x1∗y1∈R.");
        assertThat(built.text("sheaf/katex-0.16.4/katex.css"))
                .contains("KaTeX_Main-Regular.woff2")
                .doesNotContain(".ttf");
        assertThat(built.bytes("sheaf/katex-0.16.4/LICENSE.txt")).asString().contains("Khan Academy");
        assertThat(built.bytes("sheaf/katex-0.16.4/fonts/KaTeX_Main-Regular.woff2"))
                .startsWith("wOF2".getBytes(StandardCharsets.UTF_8));

        site.file("content/b.md", "One\n\nand \\(\\nope\\)\n\n$$x^$$\n")
                .build()
                .assertError("content/b.md:3:5", "\\nope")
                .assertError("content/b.md:5:1", "Expected group");
    }

    @Test
    void escapedBracketsStayTextAndHeadingsKeepTheirFormulas() {
        TestSite site = TestSite.of("""
    -- config.toml --
    math.render = true
    -- layouts/single.html --
    <head></head>{{ .TableOfContents }}
    -- content/text.md --
    See RFC \\[1\\], \\[2, p. 4\\], \\[^a\\], \\[C++\\], \\[--out=FILE\\], \\[a\\_b\\], \\[x\\], \\[ \\] and \\[\\[Wiki\\]\\].

    \\[R&D\\]

    \\[Draft\\]

    \\[open
    - item\\]
    -- content/formulas.md --
    See \\[1\\] for \\[a+b\\], \\[mc^2\\], \\[\\alpha\\] and \\[ x \\].

    \\[f(x)\\]

    \\[area = w h\\]

    \\[
    a
    - b \\\\[2pt] c
    \\]
    ## Why \\(x^2\\) is [big](/)
    """);
        BuiltSite built = site.build().assertSucceeded();
        assertThat(built.page("/text").content().html().text())
                .contains(
                        "RFC [1], [2, p. 4], [^a], [C++],",
                        "[a_b], [x], [ ] and [[Wiki]].",
                        "<p>[R&amp;D]",
                        "<li>item]")
                .doesNotContain("katex");
        assertThat(built.page("/formulas").content().html().text().split("katex-display"))
                .hasSize(8);
        assertThat(built.text("formulas/index.html"))
                .containsSubsequence("katex.css", "Why <span class=\"katex\">", "<msup>", " is big</a>");

        site.set("markup.goldmark.extensions.passthrough.delimiters.block", List.of(List.of("\\[", "\\]")))
                .file("content/text.md", "See \\[1\\]");
        assertThat(site.build().page("/text").content().html().text()).contains("katex-display");
    }

    @Test
    void formulasAreDrawnAsOutlines() {
        Formulas formulas = TestSite.of("")
                .set("math.macros", List.of(List.of("\\Half", "\\frac{#1}{2}")))
                .build()
                .service(Formulas.class);
        Drawing letter = formulas.draw("x", false).orElseThrow();
        assertThat(letter.width()).isBetween(0.5, 0.65);
        assertThat(letter.height()).isBetween(0.4, 0.5);
        assertThat(letter.svg()).contains("<path").doesNotContain("<text");
        assertThat(formulas.draw("x", false)).contains(letter);
        Drawing fraction = formulas.draw("\\frac{a}{2}", true).orElseThrow();
        assertThat(fraction.depth()).isBetween(0.6, 0.8);
        assertThat(formulas.draw("\\Half{a}", true)).contains(fraction);
        assertThat(formulas.draw("\\begin{align*}a&\\lt b\\\\c&\\in\\R\\tag{1}\\end{align*}", true))
                .isPresent();
        assertThat(formulas.draw("\\ce{2H2 + O2 <=> 2H2O(l)} \\implies \\pu{3 kJ//mol}", true)
                        .orElseThrow()
                        .width())
                .isGreaterThan(10);
        assertThat(formulas.draw("\\nope", true)).isEmpty();
        assertThat(formulas.draw("x\\includegraphics{a.png}", true)).isEmpty();
    }
}
