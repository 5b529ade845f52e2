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
                "2021.7.15; 2021-07-15T00:00+02:00",
                "2021:07:15 08:30:00; 2021-07-15T08:30+02:00",
                "2021年7月15日; 2021-07-15T00:00+02:00",
                "4.3.2021 18.30; 2021-03-04T18:30+01:00",
                "25/03/2021; 2021-03-25T00:00+01:00",
                "03/25/2021 6pm; 2021-03-25T18:00+01:00",
                "04/04/2021; 2021-04-04T00:00+02:00",
                "4th of Sept. 2021; 2021-09-04T00:00+02:00",
                "Mar 4, 2021 at 12:30\u202fa.m.; 2021-03-04T00:30+01:00",
                "04 Mar 21 18:30 UTC; 2021-03-04T18:30Z",
                "Thu Mar  4 18:30:00 UTC 2021; 2021-03-04T18:30Z",
                "Thu Mar 4 18:30:00 2021 -0500; 2021-03-04T18:30-05:00",
                "Thu Mar 04 18:30:00 +0200 2021; 2021-03-04T18:30+02:00",
                "Thu Mar 04 2021 18:30:00 GMT+0530 (India Standard Time); 2021-03-04T18:30+05:30",
                "2021-03-04 18:30 UTC-3; 2021-03-04T18:30-03:00",
                "2021-03-04 25:00;",
                "03/04/21;",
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
