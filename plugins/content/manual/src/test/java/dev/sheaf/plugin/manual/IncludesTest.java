package dev.sheaf.plugin.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludesTest {
    private static String text(BuiltSite built, String page) {
        return built.page(page).content().source().text();
    }

    @Test
    void eachDirectiveIsCarriedOut() {
        BuiltSite built = Manuals.of("""
                -- content/a.md --
                {{#title Tab}}
                {{ #include parts/top.txt }}
                {{#rustdoc_include parts/my code.rs:inner}}
                {{#playground parts/one.rs editable}}
                \\{{#include shown.rs}} {{#include}} {{#toc}}
                -- content/parts/top.txt --
                # From {{#include one.rs}}
                -- content/parts/one.rs --
                one
                -- content/parts/my code.rs --
                before
                // ANCHOR: inner
                inside
                // ANCHOR_END: inner
                """).build().assertNoProblems();
        assertThat(text(built, "/a"))
                .isEqualTo("\n# From one\ninside\n```rust\none\n```\n\n{{#include shown.rs}} {{#include}} {{#toc}}\n");
        assertThat(built.page("/a").title()).isEqualTo("From one");
        assertThat(built.page("/a").params().string("windowTitle", "")).isEqualTo("Tab");
    }

    @Test
    void aFileOutsideIsLeftOutUnlessItIsMounted() {
        TestSite site = Manuals.of("""
                -- content/guide/a.md --
                {{#include ../../examples/main.rs}}
                -- examples/main.rs --
                outside
                """);
        BuiltSite built =
                site.build().assertSucceeded().assertWarning("content/guide/a.md:1:1", "outside the manual's folder");
        assertThat(text(built, "/guide/a")).isBlank();
        built = site.set("module.mounts", List.of(Map.of("source", "examples", "target", "assets/examples")))
                .build()
                .assertNoProblems();
        assertThat(text(built, "/guide/a")).isEqualTo("outside\n");
    }

    @Test
    void faultsAreErrorsAtTheDirective() {
        Manuals.of("""
                -- content/guide/a.md --
                {{#include ../gone.rs}}
                {{#include one.rs:7}}
                {{#include one.rs:nowhere}}
                {{#include loop.txt}}
                -- content/guide/one.rs --
                one
                -- content/guide/loop.txt --

                {{#include loop.txt}}
                """)
                .build()
                .assertError("content/guide/a.md:1:1", "there is no file")
                .assertError("content/guide/a.md:2:1", "no line 7")
                .assertError("content/guide/a.md:3:1", "no region")
                .assertError("content/guide/loop.txt:2:1", "includes itself");
    }

    @Test
    void includesThatMultiplyAreRefused() {
        TestSite site = Manuals.of("-- content/a.md --\n{{#include 0.txt}}\n-- content/30.txt --\n");
        for (int i = 0; i < 30; i++) {
            site.file("content/" + i + ".txt", ("{{#include " + (i + 1) + ".txt}}").repeat(2));
        }
        assertThat(site.build().problems()).singleElement().asString().contains("more than 10,000 files");
    }

    @Test
    void anyRangeGivesItsLinesHoweverTheFileIsSaved() {
        Random random = new Random(20);
        TestSite site = Manuals.of("");
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            List<String> lines = random.ints(1 + random.nextInt(9))
                    .mapToObj(number -> "größe " + number)
                    .toList();
            int first = 1 + random.nextInt(lines.size());
            int last = first + random.nextInt(lines.size() - first + 1);
            int form = random.nextInt(5);
            String range = List.of("", ":" + first, ":" + first + ":", "::" + last, ":" + first + ":" + last)
                    .get(form);
            int from = form == 0 || form == 3 ? 1 : first;
            int to = form == 1 ? first : form < 3 ? lines.size() : last;
            String end = random.nextBoolean() ? "\n" : "\r\n";
            site.file(
                    "content/cafe\u0301 " + i + ".txt",
                    (random.nextBoolean() ? "\uFEFF" : "") + String.join(end, lines) + end.repeat(random.nextInt(2)));
            site.file("content/p" + i + ".md", "{{#include café " + i + ".txt" + range + "}}");
            expected.add(String.join("\n", lines.subList(from - 1, to)));
        }
        BuiltSite built = site.build().assertNoProblems();
        for (int i = 0; i < expected.size(); i++) {
            assertThat(text(built, "/p" + i)).isEqualTo(expected.get(i));
        }
    }

    @Test
    void anEditOfAnIncludedFileRendersItsPageAlone(@TempDir Path folder) {
        TestSite site = TestSite.in(folder, Manuals.BASE + """
                -- content/a.md --
                {{#include one.rs}}
                -- content/b.md --
                -- content/one.rs --
                old
                """);
        site.build().assertNoProblems();
        assertThat(site.file("content/one.rs", "newer")
                        .build()
                        .assertRendered(1)
                        .text("a/index.html"))
                .contains("newer");
    }
}
