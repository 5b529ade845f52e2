package dev.sheaf.core.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResidentChoiceTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            '',                      NONE=,              true,  true
            -s site,                 NONE=,              true,  true
            check,                   NONE=,              false, false
            build,                   CI=true,            true,  false
            build --safe,            NONE=,              true,  false
            --resident check --safe, SHEAF_RESIDENT=off, false, true
            explain,                 SHEAF_RESIDENT=1,   false, true
            --no-resident,           SHEAF_RESIDENT=on,  true,  false
            --resident server,       NONE=,              true,  false
            build -Dw,               NONE=,              true,  false
            build --help,            NONE=,              true,  false
            """)
    void flagsBeatTheVariableWhichBeatsTheTerminal(
            String line, String variable, boolean isOnTerminal, boolean isWanted) {
        String[] parts = variable.split("=", -1);
        assertThat(ResidentChoice.isWanted(List.of(line.split(" ")), Map.of(parts[0], parts[1]), isOnTerminal))
                .isEqualTo(isWanted);
    }

    @Test
    void anUnknownValueIsRefused() {
        assertThatThrownBy(() -> ResidentChoice.isWanted(List.of(), Map.of("SHEAF_RESIDENT", "maybe"), true))
                .hasMessageContaining("on or off");
    }
}
