package dev.sheaf.api.image;

import java.util.HexFormat;
import org.apiguardian.api.API;

/** An opaque sRGB colour, given as {@code 0xRRGGBB}. It prints as {@code #rrggbb}. */
@API(status = API.Status.STABLE, since = "0.1")
public record Colour(int rgb) {
    /** The relative luminance that WCAG defines, from 0 for black to 1 for white. */
    public double luminance() {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    /** The light in one channel, from 0 to 1. Only the lowest byte counts. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public static double linear(int channel) {
        double value = (channel & 0xff) / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }

    @Override
    public String toString() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
