package dev.sheaf.plugin.dataformats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.limit.Limits;
import dev.sheaf.api.text.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FlatYamlTest {
    private static final List<String> PARTS = List.of(
            "a: ",
            "b:",
            "c_d: ",
            "\n",
            "\n",
            "\"x y\"",
            "'é'",
            "''",
            "it's",
            "\"a,b\"",
            "\"\\n\"",
            "[\"p\", q]",
            "[",
            "]",
            ",",
            "12",
            "0x1F",
            "1e3",
            "true",
            "null",
            "2024-02-29",
            "T10:00:00Z",
            ":",
            "- ",
            "?",
            "!",
            " # c",
            "word",
            " ");

    @Test
    void whatItReadsIsWhatTheLibraryReads() {
        Random random = new Random(7);
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = "k: "
                    + Stream.generate(() -> PARTS.get(random.nextInt(PARTS.size())))
                            .limit(random.nextInt(1, 5))
                            .collect(Collectors.joining());
            Optional<Object> flat = FlatYaml.read(text);
            if (flat.isPresent()) {
                read++;
                assertThat(flat.get())
                        .as(text)
                        .isEqualTo(new YamlReader(SourceText.of("a.yaml", text), null, Limits.USUAL).read());
            }
        }
        assertThat(read).isGreaterThan(200);
    }
}
