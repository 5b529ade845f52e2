package dev.sheaf.plugin.imagefilters.filter;

import dev.sheaf.api.image.Colour;
import java.util.stream.IntStream;

/** The colours that dithering may use, which are compared in linear light. */
final class Palette {
    private final double[] linear =
            IntStream.range(0, 256).mapToDouble(Colour::linear).toArray();
    private final int[] colours;

    Palette(int[] colours) {
        this.colours = colours;
    }

    /** The light in a colour's red (0), green (1) or blue (2), from 0 to 1. */
    double light(int argb, int channel) {
        return linear[argb >> (16 - 8 * channel) & 0xff];
    }

    /** The colour that looks most like the given light, as transparent as the pixel that it replaces. */
    int nearest(double[] light, int replaced) {
        int best = colours[0];
        double least = Double.MAX_VALUE;
        for (int colour : colours) {
            double red = light[0] - light(colour, 0);
            double green = light[1] - light(colour, 1);
            double blue = light[2] - light(colour, 2);
            double distance = 0.2126 * red * red + 0.7152 * green * green + 0.0722 * blue * blue;
            if (distance < least) {
                least = distance;
                best = colour;
            }
        }
        return Pixels.faded(best, (replaced >>> 24) / 255.0);
    }

    static double held(double light) {
        return Math.max(0, Math.min(1, light));
    }
}
