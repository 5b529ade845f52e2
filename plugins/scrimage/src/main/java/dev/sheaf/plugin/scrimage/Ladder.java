package dev.sheaf.plugin.scrimage;

import dev.sheaf.api.image.Resampling;
import dev.sheaf.api.image.Size;
import dev.sheaf.api.image.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * A picture at its full size, a half, a quarter and so on. Scaling starts from the smallest rung that is still twice the
 * size wanted, so its result depends on no other request.
 */
final class Ladder {
    private final List<Bitmap> rungs = new ArrayList<>();

    Ladder(Bitmap full) {
        rungs.add(full);
    }

    Bitmap full() {
        return rungs.get(0);
    }

    Bitmap scale(Step.Crop region, Size to, Resampling resampling) {
        Size from = region.size();
        int rung = 0;
        while (resampling != Resampling.NEAREST_NEIGHBOR
                && from.width() >> (rung + 2) >= to.width()
                && from.height() >> (rung + 2) >= to.height()) {
            rung++;
        }
        while (rungs.size() <= rung) {
            rungs.add(halve(rungs.get(rungs.size() - 1)));
        }
        double shrunk = 1 << rung;
        return Resampler.resample(
                rungs.get(rung),
                Taps.of(region.left() / shrunk, from.width() / shrunk, to.width(), resampling),
                Taps.of(region.top() / shrunk, from.height() / shrunk, to.height(), resampling));
    }

    /** An odd last row or column is paired with itself. */
    private static Bitmap halve(Bitmap whole) {
        Bitmap half = Bitmap.blank(new Size((whole.width() + 1) / 2, (whole.height() + 1) / 2), whole.alpha() != null);
        byte[] alphaIn = whole.alpha();
        byte[] alphaOut = half.alpha();
        for (int y = 0; y < half.height(); y++) {
            int upper = 2 * y * whole.width();
            int lower = Math.min(2 * y + 1, whole.height() - 1) * whole.width();
            if (alphaIn == null || alphaOut == null) {
                halveRow(whole.rgb(), 3 * upper, 3 * lower, whole.width(), half.rgb(), 3 * y * half.width());
                continue;
            }
            for (int x = 0; x < half.width(); x++) {
                int right = Math.min(2 * x + 1, whole.width() - 1);
                int to = y * half.width() + x;
                alphaOut[to] = blend(whole.rgb(), alphaIn, upper + 2 * x, lower + 2 * x, right - 2 * x, half.rgb(), to);
            }
        }
        return half;
    }

    private static void halveRow(byte[] in, int upper, int lower, int width, byte[] out, int start) {
        // A plain count with fixed offsets lets the compiler drop its checks of the bounds.
        for (int x = 0; x < width / 2; x++) {
            // Rounding up and down by turns keeps the picture from growing lighter with each rung.
            int round = 1 + (x & 1);
            int a = upper + 6 * x;
            int b = lower + 6 * x;
            out[start + 3 * x] = mean(in, a, b, 3, round);
            out[start + 3 * x + 1] = mean(in, a + 1, b + 1, 3, round);
            out[start + 3 * x + 2] = mean(in, a + 2, b + 2, 3, round);
        }
        for (int c = 0; c < 3 && width % 2 == 1; c++) {
            out[start + 3 * (width / 2) + c] = mean(in, upper + 3 * (width - 1) + c, lower + 3 * (width - 1) + c, 0, 2);
        }
    }

    private static byte mean(byte[] in, int a, int b, int next, int round) {
        return (byte) (((in[a] & 0xff) + (in[a + next] & 0xff) + (in[b] & 0xff) + (in[b + next] & 0xff) + round) >> 2);
    }

    /** Writes the mean of four colours, weighed by their alpha, and returns their mean alpha. */
    private static byte blend(byte[] rgb, byte[] alpha, int upper, int lower, int next, byte[] out, int to) {
        int a = alpha[upper] & 0xff;
        int b = alpha[upper + next] & 0xff;
        int c = alpha[lower] & 0xff;
        int d = alpha[lower + next] & 0xff;
        int cover = a + b + c + d;
        for (int channel = 0; channel < 3 && cover > 0; channel++) {
            int sum = a * (rgb[3 * upper + channel] & 0xff)
                    + b * (rgb[3 * (upper + next) + channel] & 0xff)
                    + c * (rgb[3 * lower + channel] & 0xff)
                    + d * (rgb[3 * (lower + next) + channel] & 0xff);
            out[3 * to + channel] = (byte) ((sum + cover / 2) / cover);
        }
        return (byte) ((cover + 2) >> 2);
    }
}
