package dev.sheaf.plugin.srcset;

import dev.sheaf.api.image.Colour;
import java.awt.image.BufferedImage;

/** A picture reduced as BlurHash reduces it: to its first few cosine waves, in linear light. */
final class Blur {
    private static final int CHANNELS = 3;

    /** By wave down, wave across and channel. */
    private final double[][][] weights;

    private Blur(double[][][] weights) {
        this.weights = weights;
    }

    /** With one wave each way, it is the mean colour. */
    static Blur of(BufferedImage picture, int wavesAcross, int wavesDown) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        double[][][] weights = new double[Math.min(wavesDown, height)][Math.min(wavesAcross, width)][CHANNELS];
        for (int at = 0; at < width * height; at++) {
            int x = at % width;
            int y = at / width;
            for (int channel = 0; channel < CHANNELS; channel++) {
                double light = Colour.linear(picture.getRGB(x, y) >> 8 * channel) / (width * height);
                for (int j = 0; j < weights.length; j++) {
                    for (int i = 0; i < weights[j].length; i++) {
                        weights[j][i][channel] += (i + j == 0 ? 1 : 2) * light * wave(i, x, width) * wave(j, y, height);
                    }
                }
            }
        }
        return new Blur(weights);
    }

    /** As a square, to be stretched. */
    BufferedImage paint(int side) {
        BufferedImage picture = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        for (int at = 0; at < side * side; at++) {
            int rgb = 0;
            for (int channel = 0; channel < CHANNELS; channel++) {
                double light = 0;
                for (int j = 0; j < weights.length; j++) {
                    for (int i = 0; i < weights[j].length; i++) {
                        light += weights[j][i][channel] * wave(i, at % side, side) * wave(j, at / side, side);
                    }
                }
                rgb |= srgb(light) << 8 * channel;
            }
            picture.setRGB(at % side, at / side, rgb);
        }
        return picture;
    }

    private static double wave(int number, int position, int length) {
        return StrictMath.cos(Math.PI * number * (position + 0.5) / length);
    }

    private static int srgb(double light) {
        double value = Math.max(0, Math.min(1, light));
        return (int)
                Math.round(255 * (value <= 0.0031308 ? value * 12.92 : 1.055 * StrictMath.pow(value, 1 / 2.4) - 0.055));
    }
}
