package dev.sheaf.plugin.images.filter;

import dev.sheaf.api.image.ImageFilter;
import java.awt.image.BufferedImage;

/** Replaces each colour by its brightness. */
final class Grayscale implements ImageFilter {
    @Override
    public String name() {
        return "grayscale";
    }

    @Override
    public int version() {
        return 1;
    }

    @Override
    public Effect prepare(Arguments arguments) {
        arguments.expect(0, 0);
        return Grayscale::apply;
    }

    private static BufferedImage apply(BufferedImage picture) {
        int[] row = new int[picture.getWidth()];
        for (int y = 0; y < picture.getHeight(); y++) {
            picture.getRaster().getDataElements(0, y, row.length, 1, row);
            for (int x = 0; x < row.length; x++) {
                int argb = row[x];
                int grey = (299 * (argb >> 16 & 0xff) + 587 * (argb >> 8 & 0xff) + 114 * (argb & 0xff) + 500) / 1000;
                row[x] = argb & 0xff000000 | grey * 0x010101;
            }
            picture.getRaster().setDataElements(0, y, row.length, 1, row);
        }
        return picture;
    }
}
