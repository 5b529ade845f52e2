package dev.sheaf.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2021-07-15; 2021-07-15T00:00+02:00",
                "2021-07-15 08:30:00; 2021-07-15T08:30+02:00",
                "2021-07-15T08:30:00.25Z; 2021-07-15T08:30:00.250Z",
                "2021-07-15T08:30:00+0530; 2021-07-15T08:30+05:30",
                "2021-07-15 08:30:00 -0500 EST; 2021-07-15T08:30-05:00",
                "Thu, 15 Jul 2021 08:30:00 GMT; 2021-07-15T08:30Z",
                "January 5, 2021 3:04 PM; 2021-01-05T15:04+01:00",
                "03/04/2021;",
                "2021-02-30;"
            })
    void dates(String text, String expected) {
        assertThat(Dates.parse(text, ZoneId.of("Europe/Oslo"))
                        .map(date -> date.toOffsetDateTime().toString()))
                .isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void paramsIgnoreCaseAndMergeDeeply() {
        Params merged = Params.of(Map.of("Font", Map.of("Size", "7")))
                .over(Params.of(Map.of("font", Map.of("size", 1, "face", "serif"))));
        assertThat(merged.integer("FONT.size", 0)).isEqualTo(7);
        assertThat(merged.strings("font.Face")).containsExactly("serif");
        assertThatThrownBy(() -> merged.bool("font.face", false))
                .hasMessage("font.face must be true or false, not \"serif\"");
    }
}
