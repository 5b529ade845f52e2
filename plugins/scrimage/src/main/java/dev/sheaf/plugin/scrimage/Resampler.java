package dev.sheaf.plugin.scrimage;

import dev.sheaf.api.image.Size;
import java.util.Arrays;

/**
 * Scales down and then across, in fixed point, holding only the few rows that the next new row needs.
 *
 * <p>A pixel's three channels lie in one {@code long}, 21 bits each, so one multiplication weighs them all. A sum takes 8
 * bits of colour and 12 of weight; the last bit, with a bias, leaves room for the overshoot of sharp filters.
 */
final class Resampler {
    private static final int LANE = 21;
    private static final long EACH_LANE = 1L | 1L << LANE | 1L << 2 * LANE;
    private static final int BIAS = 128;
    private static final long START = EACH_LANE * ((BIAS << Taps.BITS) + (1 << Taps.BITS - 1));

    private interface Rows {
        void pass(int y, long[] row);
    }

    private Resampler() {}

    static Bitmap resample(Bitmap from, Taps across, Taps down) {
        Bitmap to = Bitmap.blank(new Size(across.first().length, down.first().length), from.alpha() != null);
        int left = across.first()[0];
        byte[] alphaIn = from.alpha();
        byte[] alphaOut = to.alpha();
        if (alphaIn == null || alphaOut == null) {
            run(
                    across,
                    down,
                    (y, row) -> load(from.rgb(), y * from.width() + left, row),
                    (y, row) -> store(row, to.rgb(), y * to.width()));
            return to;
        }
        run(
                across,
                down,
                (y, row) -> loadAlpha(alphaIn, y * from.width() + left, row),
                (y, row) -> storeAlpha(row, alphaOut, y * to.width()));
        run(
                across,
                down,
                (y, row) -> loadCovered(from.rgb(), alphaIn, y * from.width() + left, row),
                (y, row) -> storeCovered(row, to.rgb(), alphaOut, y * to.width()));
        return to;
    }

    private static void run(Taps across, Taps down, Rows source, Rows target) {
        int width = across.first().length;
        long[] wide = new long[across.first()[width - 1] + across.count() - across.first()[0]];
        long[][] ring = new long[down.count()][wide.length];
        long[] sums = new long[width];
        int[] weights = down.weights();
        int loaded = 0;
        for (int y = 0; y < down.first().length; y++) {
            int first = down.first()[y];
            for (loaded = Math.max(loaded, first); loaded < first + ring.length; loaded++) {
                source.pass(loaded, ring[loaded % ring.length]);
            }
            Arrays.fill(wide, START);
            for (int k = 0; k < ring.length; k++) {
                add(ring[(first + k) % ring.length], weights[y * ring.length + k], wide);
            }
            for (int x = 0; x < wide.length; x++) {
                wide[x] = pack(channel(wide[x], 0), channel(wide[x], 1), channel(wide[x], 2));
            }
            narrow(wide, across, sums);
            target.pass(y, sums);
        }
    }

    private static void narrow(long[] wide, Taps taps, long[] out) {
        int[] first = taps.first();
        int[] weights = taps.weights();
        int count = taps.count();
        for (int x = 0; x < out.length; x++) {
            int from = first[x] - first[0];
            int at = x * count;
            long sum = START;
            for (int k = 0; k < count; k++) {
                sum += wide[from + k] * weights[at + k];
            }
            out[x] = sum;
        }
    }

    private static void add(long[] row, long weight, long[] sums) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += row[x] * weight;
        }
    }

    private static long pack(long red, long green, long blue) {
        return red | green << LANE | blue << 2 * LANE;
    }

    private static int channel(long sum, int lane) {
        int value = ((int) (sum >>> lane * LANE + Taps.BITS) & 0x1ff) - BIAS;
        return (value & ~0xff) == 0 ? value : value < 0 ? 0 : 255;
    }

    private static void load(byte[] rgb, int start, long[] row) {
        for (int x = 0, at = 3 * start; x < row.length; x++, at += 3) {
            row[x] = pack(rgb[at] & 0xff, rgb[at + 1] & 0xff, rgb[at + 2] & 0xff);
        }
    }

    private static void store(long[] sums, byte[] rgb, int start) {
        for (int x = 0, at = 3 * start; x < sums.length; x++, at += 3) {
            rgb[at] = (byte) channel(sums[x], 0);
            rgb[at + 1] = (byte) channel(sums[x], 1);
            rgb[at + 2] = (byte) channel(sums[x], 2);
        }
    }

    private static void loadAlpha(byte[] alpha, int start, long[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = alpha[start + x] & 0xff;
        }
    }

    private static void storeAlpha(long[] sums, byte[] alpha, int start) {
        for (int x = 0; x < sums.length; x++) {
            alpha[start + x] = (byte) channel(sums[x], 0);
        }
    }

    /** Multiplies colours by their alpha, so that those of transparent pixels do not show at edges. */
    private static void loadCovered(byte[] rgb, byte[] alpha, int start, long[] row) {
        for (int x = 0, at = 3 * start; x < row.length; x++, at += 3) {
            int cover = alpha[start + x] & 0xff;
            row[x] = pack(
                    ((rgb[at] & 0xff) * cover + 127) / 255,
                    ((rgb[at + 1] & 0xff) * cover + 127) / 255,
                    ((rgb[at + 2] & 0xff) * cover + 127) / 255);
        }
    }

    private static void storeCovered(long[] sums, byte[] rgb, byte[] alpha, int start) {
        for (int x = 0, at = 3 * start; x < sums.length; x++, at += 3) {
            int cover = alpha[start + x] & 0xff;
            for (int lane = 0; lane < 3 && cover > 0; lane++) {
                int value = channel(sums[x], lane);
                rgb[at + lane] = (byte) (cover == 255 ? value : Math.min(255, (value * 255 + cover / 2) / cover));
            }
        }
    }
}
