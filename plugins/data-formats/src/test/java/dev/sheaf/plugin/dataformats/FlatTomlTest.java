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

class FlatTomlTest {
    private static final List<String> PARTS = List.of(
            "a = ",
            "b=",
            "c-d = ",
            "\n",
            "\n",
            "\"x y\"",
            "'é'",
            "\"\"",
            "\"a,b\"",
            "\"\\n\"",
            "[\"p\", 'q']",
            "[",
            "]",
            ",",
            "12",
            "012",
            "true",
            "2024-02-29",
            "2023-02-29",
            "T10:00:00Z",
            "T10:00:00+02:00",
            " # c",
            " ");

    @Test
    void whatItReadsIsWhatTomljReads() {
        Random random = new Random(7);
        int read = 0;
        for (int i = 0; i < 4000; i++) {
            String text = "k = "
                    + Stream.generate(() -> PARTS.get(random.nextInt(PARTS.size())))
                            .limit(random.nextInt(1, 5))
                            .collect(Collectors.joining());
            Optional<Object> flat = FlatToml.read(text);
            if (flat.isPresent()) {
                read++;
                assertThat(flat.get())
                        .as(text)
                        .isEqualTo(TomlReader.read(SourceText.of("a.toml", text), Limits.USUAL.nesting()));
            }
        }
        assertThat(read).isGreaterThan(200);
    }
}
