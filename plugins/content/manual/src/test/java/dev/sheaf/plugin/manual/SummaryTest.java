package dev.sheaf.plugin.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.manual.api.Contents;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SummaryTest {
    private static String outline(Page root) {
        return outline(root.get(Contents.class).entries(), 0);
    }

    private static String outline(List<Contents.Entry> entries, int depth) {
        return entries.stream()
                .map(entry -> "  ".repeat(depth)
                        + (entry.type() + " " + entry.title() + " "
                                        + entry.page().map(Page::path).orElse(""))
                                .strip()
                        + "\n" + outline(entry.children(), depth + 1))
                .collect(Collectors.joining());
    }

    @Test
    void itGivesOrderAndNestingAndTheOtherPagesFollow() {
        BuiltSite built = Manuals.of("""
                -- content/SUMMARY.md --
                # Summary
                [Intro](README.md)
                [Preface](./z.md)

                # Guide
                - [`zeta` & co](guide/summary.md)
                    - [Elsewhere](a.md)
                    - [Later]()
                - [Secret](draft.md)
                    - [Alpha](guide/alpha.md)
                <!-- - [Gone](gone.md) -->
                ---
                [Thanks](thanks.md)
                -- content/README.md --
                -- content/z.md --
                {{#include part.md}}
                -- content/part.md --
                -- content/404.md --
                -- content/a.md --
                -- content/draft.md --
                ---
                draft: true
                ---
                -- content/guide/summary.md --
                -- content/guide/alpha.md --
                -- content/thanks.md --
                -- content/more/extra.md --
                -- content/first.md --
                ---
                weight: -5
                ---
                """).build().assertNoProblems();
        assertThat(outline(built.site().home())).isEqualTo("""
                PAGE Intro /
                PAGE Preface /z
                PART Guide
                PAGE zeta & co /guide/summary
                  PAGE Elsewhere /a
                  DRAFT Later
                PAGE Alpha /guide/alpha
                SEPARATOR
                PAGE Thanks /thanks
                SEPARATOR
                PAGE first /first
                PAGE more /more
                  PAGE extra /more/extra
                """);
        assertThat(built.site().home().pages().stream().map(Page::path))
                .startsWith("/z", "/guide", "/a", "/thanks", "/first");
    }

    @Test
    void aMissingOrRepeatedFileIsReportedAtItsLine() {
        Manuals.of("""
                -- content/SUMMARY.md --
                - [A](a.md)
                - [B](b.md)
                - [Again](a.md)
                -- content/a.md --
                """)
                .build()
                .assertWarning("content/SUMMARY.md:2:7", "b.md is no page")
                .assertWarning("content/SUMMARY.md:3:11", "listed already");
    }

    @Test
    void aLanguageWithoutItsOwnSummaryTakesOnlyTheOrder() {
        BuiltSite built = Manuals.of("""
                -- content/SUMMARY.md --
                - [Zebra](z.md)
                - [Ape](a.md)
                -- content/z.md --
                -- content/a.md --
                -- content/z.de.md --
                # Zebras
                -- content/a.de.md --
                # Affen
                """)
                .set("languages", Map.of("en", Map.of("weight", 1), "de", Map.of("weight", 2)))
                .build()
                .assertNoProblems();
        assertThat(outline(built.site().sites().get(1).home())).isEqualTo("PAGE Zebras /z\nPAGE Affen /a\n");
    }

    @Test
    void anyTreeComesBackHoweverItIsTypedAndSaved() {
        Random random = new Random(20);
        TestSite site = Manuals.of("");
        List<String> expected = new ArrayList<>();
        for (int book = 0; book < 25; book++) {
            String indent = List.of("  ", "    ", "\t").get(random.nextInt(3));
            String bullet = List.of("- ", "* ", "+ ").get(random.nextInt(3));
            String end = random.nextBoolean() ? "\n" : "\r\n";
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "\uFEFF" : "");
            StringBuilder outline = new StringBuilder();
            for (int i = 0, depth = -1; i < 8; i++) {
                depth = random.nextInt(depth + 2);
                String name = "Prüfung " + random.nextInt(100) + " " + i;
                String written =
                        Normalizer.normalize(name, random.nextBoolean() ? Normalizer.Form.NFD : Normalizer.Form.NFC)
                                + ".md";
                String address = List.of("", written, "<" + written + ">", "./" + UrlPaths.encode(written))
                        .get(random.nextInt(4));
                text.append(indent.repeat(depth) + bullet + "[T" + i + "](" + address + ")"
                        + end.repeat(1 + random.nextInt(2)));
                outline.append("  ".repeat(depth));
                if (address.isEmpty()) {
                    outline.append("DRAFT T" + i + "\n");
                } else {
                    site.file("content/b" + book + "/" + Normalizer.normalize(name, Normalizer.Form.NFD) + ".md", "");
                    outline.append("PAGE T" + i + " " + UrlPaths.logical("b" + book + "/" + name) + "\n");
                }
            }
            site.file("content/b" + book + "/SUMMARY.md", text.toString());
            expected.add(outline.toString());
        }
        BuiltSite built = site.build().assertNoProblems();
        for (int book = 0; book < expected.size(); book++) {
            assertThat(outline(built.page("/b" + book))).isEqualTo(expected.get(book));
        }
    }
}
