package dev.sheaf.plugin.dataformats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.limit.Limits;
import dev.sheaf.api.text.SourceText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlatTomlTest {
    private static final List<String> LINES = List.of(
            "",
            " ",
            "# note",
            "\t# [a]",
            "#\u0001",
            "[a]",
            "[b]",
            "  [a.b]",
            "[a.b.c]",
            "[b.a]",
            "[[a]]",
            "[[b]]",
            "[[a.b]]",
            "[[a.b.c]]",
            "[a]]",
            "[[a]",
            "[a.]",
            "[]",
            "[a] # note",
            "a = 1",
            "b = 'x'",
            "\tc = true",
            "d = [\"x\", 'y']",
            "a = ['x']",
            "e=2020-01-02",
            "f = 2020-01-02T03:04:05+01:00",
            "g = 01",
            "h = \"x\" # note",
            "a.b = 1",
            "i =");

    @Test
    void readsTablesListsOfTablesAndComments() {
        assertThat(
                        FlatToml.read(
                                "# Site\ntitle = 'A'\n[services.rss]\n  limit = 20\n[[menus.main]]\nname = 'B'\n[[menus.main]]\n"))
                .contains(Map.of(
                        "title", "A",
                        "services", Map.of("rss", Map.of("limit", 20L)),
                        "menus", Map.of("main", List.of(Map.of("name", "B"), Map.of()))));
    }

    @Test
    void whateverItReadsTheLibraryReadsAlike() {
        Random random = new Random(7);
        int read = 0;
        for (int round = 0; round < 6000; round++) {
            StringBuilder text = new StringBuilder();
            for (int left = 1 + random.nextInt(7); left > 0; left--) {
                text.append(LINES.get(random.nextInt(LINES.size()))).append('\n');
            }
            Optional<Object> flat = FlatToml.read(text.toString());
            if (flat.isPresent()) {
                read++;
                Object full = TomlReader.read(SourceText.of("a.toml", text.toString()), Limits.USUAL.nesting());
                assertThat(flat.get()).as(text.toString()).isEqualTo(full).hasToString(full.toString());
            }
        }
        assertThat(read).isGreaterThan(1000);
    }
}
