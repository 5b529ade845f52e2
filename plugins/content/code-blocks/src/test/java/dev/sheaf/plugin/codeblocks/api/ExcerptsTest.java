package dev.sheaf.plugin.codeblocks.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExcerptsTest {
    private static final List<List<String>> MARKS = List.of(
            List.of("// ANCHOR: %s", "// ANCHOR_END: %s"),
            List.of("<!-- ANCHOR: %s-->", "<!-- ANCHOR_END: %s-->"),
            List.of("  // #region %s", "  // #endregion"),
            List.of("/* #region %s */", "/* #endregion %s */"),
            List.of("# region %s", "# endregion"),
            List.of("# --8<-- [start:%s]", "# --8<-- [end:%s]"),
            List.of("// tag::%s[]", "// end::%s[]"));

    @Test
    void linesAreCountedFromOne() {
        SourceText file = SourceText.of("a.py", "a\nb\nc\n");
        assertEquals("b", Excerpts.lines(file, 2, 2));
        assertEquals("b\nc", Excerpts.lines(file, 2, Excerpts.END));
        assertEquals("", Excerpts.lines(SourceText.of("empty", ""), 1, Excerpts.END));
        assertEquals(
                "a.py has no line 4",
                assertThrows(SiteException.class, () -> Excerpts.lines(file, 4, 5))
                        .problem()
                        .message());
        assertThrows(SiteException.class, () -> Excerpts.lines(file, 0, 1));
        assertThrows(SiteException.class, () -> Excerpts.lines(file, 3, 2));
    }

    @Test
    void aMissingRegionIsAnsweredWithThoseThatThereAre() {
        SourceText file = SourceText.of("a.py", "# ANCHOR: setup\nx\n");
        assertEquals(
                "did you mean \"setup\"?",
                assertThrows(SiteException.class, () -> Excerpts.region(file, "setpu"))
                        .problem()
                        .hint());
    }

    @Test
    void aCommentAboutARegionIsNoMark() {
        SourceText file = SourceText.of("a.py", "# ANCHOR: a\n# region of the bucket\nurl = \"#region x\"\n");
        assertEquals("# region of the bucket\nurl = \"#region x\"", Excerpts.region(file, "a"));
    }

    @Test
    void eachOfManyNestedRegionsHoldsItsLinesHoweverTheFileIsSaved() {
        Random random = new Random(7);
        for (int round = 0; round < 200; round++) {
            List<String> names = List.of("a", "a-b", "größe", "a_b.c");
            List<String> lines = new ArrayList<>();
            List<List<String>> expected = new ArrayList<>();
            List<String> closers = new ArrayList<>();
            for (String name : names) {
                List<String> marks = MARKS.get(random.nextInt(MARKS.size()));
                lines.add(marks.get(0).formatted(random.nextBoolean() ? name : name.replace("ö", "o\u0308")));
                closers.add(0, marks.get(1).formatted(name));
                expected.add(new ArrayList<>());
                addCode(random, lines, expected);
            }
            for (int i = 0; i < closers.size(); i++) {
                lines.add(closers.get(i));
                addCode(random, lines, expected.subList(0, names.size() - 1 - i));
            }
            String text = (random.nextBoolean() ? "\uFEFF" : "")
                    + String.join(random.nextBoolean() ? "\r\n" : "\n", lines) + "\n";
            SourceText file = SourceText.decode("a", text.getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < names.size(); i++) {
                assertEquals(String.join("\n", expected.get(i)), Excerpts.region(file, names.get(i)), text);
            }
        }
    }

    private static void addCode(Random random, List<String> lines, List<List<String>> openRegions) {
        for (int i = random.nextInt(3); i > 0; i--) {
            String line = random.nextInt(4) == 0 ? "" : "\tx = " + random.nextInt();
            lines.add(line);
            openRegions.forEach(region -> region.add(line));
        }
    }
}
