package dev.sheaf.api.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ParamsTest {
    /** Among them letters whose lower case is longer, is ASCII, depends on the place, or takes two chars. */
    private static final List<String> LETTERS =
            List.of("a", "A", "k", "\u212a", "i", "İ", "Σ", "σ", "É", "é", "𐐀", "𐐨", "_", "@", "1");

    private static String key(Random random) {
        StringBuilder key = new StringBuilder();
        for (int left = random.nextInt(3); left > 0; left--) {
            key.append(LETTERS.get(random.nextInt(LETTERS.size())));
        }
        return key.toString();
    }

    @Test
    void actsAsASortedTableOfKeysInLowerCase() {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            Map<String, Object> written = new LinkedHashMap<>();
            for (int left = random.nextInt(30); left > 0; left--) {
                written.put(key(random), left);
            }
            Map<String, Object> expected = new TreeMap<>();
            written.forEach((key, value) -> expected.put(key.toLowerCase(Locale.ROOT), value));
            Params before = Params.of(written);
            String added = key(random);
            Params after = before.with(added, "new");
            assertThat(before.toString()).isEqualTo(expected.toString());
            expected.put(added.toLowerCase(Locale.ROOT), "new");
            assertThat(after.toString()).isEqualTo(expected.toString());
            for (int left = 40; left > 0; left--) {
                String asked = key(random);
                assertThat(after.get(asked)).as(asked).isEqualTo(expected.get(asked.toLowerCase(Locale.ROOT)));
            }
        }
    }
}
