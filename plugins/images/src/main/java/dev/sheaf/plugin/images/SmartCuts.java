package dev.sheaf.plugin.images;

import dev.sheaf.api.image.ImageBackend;
import dev.sheaf.api.image.Resampling;
import dev.sheaf.api.image.Size;
import dev.sheaf.api.image.Step;
import dev.sheaf.plugin.images.spec.Geometry;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Places the crops whose anchor is Smart where a small copy of the picture has most detail, preferring the centre. */
final class SmartCuts {
    private static final Size PREVIEW = new Size(160, 160);
    /** The share of its score that a cut loses by lying at the very edge. */
    private static final double EDGE_PENALTY = 0.1;

    private SmartCuts() {}

    /** The plan's steps with every crop in its final place. */
    static List<Step> settle(Plan plan, ImageBackend.Decoded decoded) throws IOException {
        List<Step> steps = new ArrayList<>();
        Size size = plan.original().source().upright();
        for (Step step : plan.steps()) {
            if (plan.smartCuts().contains(steps.size())) {
                List<Step> preview = new ArrayList<>(steps);
                preview.add(new Step.Scale(Geometry.fitted(size, PREVIEW), Resampling.BOX));
                steps.add(place(decoded.pixels(preview), size, step.size()));
            } else {
                steps.add(step);
            }
            size = step.size();
        }
        return steps;
    }

    private static Step.Crop place(BufferedImage preview, Size whole, Size part) {
        int width = Math.max(1, (int) Math.round((double) part.width() * preview.getWidth() / whole.width()));
        int height = Math.max(1, (int) Math.round((double) part.height() * preview.getHeight() / whole.height()));
        int roomAcross = preview.getWidth() - width;
        int roomDown = preview.getHeight() - height;
        long[][] sums = summedDetail(preview);
        double best = 0;
        double across = 0.5;
        double down = 0.5;
        for (int y = 0; y <= roomDown; y++) {
            for (int x = 0; x <= roomAcross; x++) {
                double u = roomAcross == 0 ? 0.5 : (double) x / roomAcross;
                double v = roomDown == 0 ? 0.5 : (double) y / roomDown;
                // The middle counts twice, so that a subject is not left at the border of the cut.
                long detail = sum(sums, x, y, x + width, y + height)
                        + sum(sums, x + width / 4, y + height / 4, x + width - width / 4, y + height - height / 4);
                double score = detail * (1 - EDGE_PENALTY * (Math.abs(u - 0.5) + Math.abs(v - 0.5)));
                if (score > best) {
                    best = score;
                    across = u;
                    down = v;
                }
            }
        }
        return new Step.Crop(
                (int) (across * (whole.width() - part.width())), (int) (down * (whole.height() - part.height())), part);
    }

    private static long sum(long[][] sums, int left, int top, int right, int bottom) {
        return sums[bottom][right] - sums[top][right] - sums[bottom][left] + sums[top][left];
    }

    /** For each corner between pixels, the detail above it and to its left. */
    private static long[][] summedDetail(BufferedImage picture) {
        long[][] sums = new long[picture.getHeight() + 1][picture.getWidth() + 1];
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                int here = picture.getRGB(x, y);
                int detail = contrast(here, picture.getRGB(Math.max(0, x - 1), y))
                        + contrast(here, picture.getRGB(x, Math.max(0, y - 1)));
                sums[y + 1][x + 1] = detail + sums[y][x + 1] + sums[y + 1][x] - sums[y][x];
            }
        }
        return sums;
    }

    private static int contrast(int a, int b) {
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            colour += Math.abs((a >> shift & 0xff) - (b >> shift & 0xff));
        }
        return colour * Math.min(a >>> 24, b >>> 24) / 255 + Math.abs((a >>> 24) - (b >>> 24));
    }
}
