package dev.sheaf.plugin.pdf.css;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColoursTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hsl(180,100%,50%)                      | #00ffffff
        HSLA(0.5turn 100% 25% / 50%)           | #00808080
        hsl(-120deg, 100%, 75%)                | #8080ffff
        hwb(120 20% 20%)                       | #33cc33ff
        rgb(100% 0 0 / .2)                     | #ff000033
        oklch(62.8% 0.2577 29.23)              | #ff0000ff
        light-dark(rgb(1, 2, 3), black)        | #010203ff
        color-mix(in srgb, red 20%, blue)      | #3300ccff
        color-mix(in srgb, red, transparent)   | #ff000080
        color(srgb 1 0.2 0)                    | #ff3300ff
        Teal                                   | #008080ff
        """)
    void aColourIsTheSameAsAnAttributeAndAsAStyle(String written, String plain) {
        assertThat(Colours.plain(written)).contains(plain);
        assertThat(Colours.plain(Styles.of("fill:" + written).get("fill"))).contains(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "undefined", "#12", "hsl(1 2)", "rgb(a b c)", "rgb(1 2 3", "color(rec2020 1 0 0)"})
    void othersAreUnknown(String written) {
        assertThat(Colours.plain(written)).isEmpty();
    }
}
