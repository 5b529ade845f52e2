package dev.sheaf.api.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.api.data.Dates;
import java.time.Duration;
import java.time.Month;
import java.time.ZonedDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CastsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Monday, Jan _2 2006; Thursday, Mar  4 2021",
                "06-1-2 3:4:5pm; 21-3-4 1:5:9pm",
                "15:04:05.000 .999999 Z07:00; 13:05:09.250 .25 -03:30",
                "2006.01.02 002 -0700 -07 MST; 2021.03.04 063 -0330 -03 -0330",
                "Janet Monty _2006; Janet Monty _2021"
            })
    void timeLayouts(String layout, String expected) {
        assertThat(TimeLayouts.format(ZonedDateTime.parse("2021-03-04T13:05:09.25-03:30"), layout))
                .isEqualTo(expected);
    }

    @Test
    void valuesPrintAsInGo() {
        assertThat(Stream.of(
                                Dates.ZERO,
                                Duration.ofSeconds(5400),
                                Duration.ofNanos(1_500_000),
                                Duration.ZERO,
                                2.0,
                                Month.MAY)
                        .map(Casts::text))
                .containsExactly("0001-01-01 00:00:00 +0000 UTC", "1h30m0s", "1.5ms", "0s", "2", "May");
    }

    @Test
    void textBecomesAWholeNumberInAnyBase() {
        assertThat(Stream.of("12", "0x1F", "0b11", "0o17", "-3.0", "", 2.9, true)
                        .map(Casts::whole))
                .containsExactly(12L, 31L, 3L, 15L, -3L, 0L, 2L, 1L);
        assertThatThrownBy(() -> Casts.whole("many")).hasMessage("cannot use \"many\" as a whole number");
    }
}
