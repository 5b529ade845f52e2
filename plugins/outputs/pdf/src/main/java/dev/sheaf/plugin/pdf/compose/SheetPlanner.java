package dev.sheaf.plugin.pdf.compose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Breaks photos into sheets, and each sheet into rows of one height, so that the sheets are as full as can be and no photo is very
 * small. The order stays, and no photo is cut. All measures are in points.
 *
 * @param bleedWidth what a photo may have that is alone in its row; {@code width} if there is no bleed
 */
record SheetPlanner(double width, double height, double bleedWidth) {
    static final double GAP = 8;

    private static final int MOST_ON_SHEET = 6;
    /** A photo that has less of a sheet than this counts as too small. */
    private static final double LEAST_SHARE = 0.17;
    /** Who asks for bleed wants to see it, also where other rows would fill the sheet a little better. */
    private static final double BLEED_BONUS = 0.12;
    // A caption's measures follow the print style's rule for captions of photos.
    private static final double LETTER = 4.3;
    private static final double LINE = 10.5;
    private static final double ABOVE_CAPTION = 3;

    /**
     * What matters of a photo.
     *
     * @param tallest above this height it would be blurred
     * @param caption the number of letters
     */
    record Shape(double ratio, double tallest, int caption) {}

    /** So many photos, from the one of index {@code first} on. */
    record Row(int first, int count, double height) {}

    /** {@code used} is the height of its rows, captions and gaps. */
    record Sheet(List<Row> rows, double used, double cost) {}

    List<Sheet> plan(List<Shape> shapes) {
        double[] costs = new double[shapes.size() + 1];
        Sheet[] lasts = new Sheet[shapes.size() + 1];
        for (int end = 1; end <= shapes.size(); end++) {
            for (int start = Math.max(0, end - MOST_ON_SHEET); start < end; start++) {
                for (int breaks = 0; breaks < 1 << (end - start - 1); breaks++) {
                    for (double alone : List.of(bleedWidth, width)) {
                        Sheet sheet = sheet(shapes, rows(shapes, start, end, breaks, alone));
                        if (lasts[end] == null || costs[start] + sheet.cost() < costs[end]) {
                            costs[end] = costs[start] + sheet.cost();
                            lasts[end] = sheet;
                        }
                    }
                }
            }
        }
        List<Sheet> sheets = new ArrayList<>();
        for (int end = shapes.size(); end > 0; end = lasts[end].rows().get(0).first()) {
            sheets.add(lasts[end]);
        }
        Collections.reverse(sheets);
        return sheets;
    }

    /** How many of these photos, from the first on, fill one sheet best. */
    int opening(List<Shape> shapes) {
        return IntStream.rangeClosed(1, shapes.size())
                .boxed()
                .filter(count -> plan(shapes.subList(0, count)).size() == 1)
                .min(Comparator.comparingDouble(
                        count -> plan(shapes.subList(0, count)).get(0).cost() / count))
                .orElse(0);
    }

    /** Rows at their full width. Each bit of {@code breaks} tells whether a row ends after that photo. */
    private List<Row> rows(List<Shape> shapes, int start, int end, int breaks, double alone) {
        List<Row> rows = new ArrayList<>();
        for (int first = start, last = start; last < end; last++) {
            if (last == end - 1 || (breaks >> (last - start) & 1) == 1) {
                List<Shape> row = shapes.subList(first, last + 1);
                double room = row.size() == 1 ? alone : width - GAP * (row.size() - 1);
                double full = room / row.stream().mapToDouble(Shape::ratio).sum();
                double sharp = row.stream().mapToDouble(Shape::tallest).min().orElseThrow();
                rows.add(new Row(first, row.size(), Math.min(full, sharp)));
                first = last + 1;
            }
        }
        return rows;
    }

    /** Shrinks all rows alike until they fit. That may give a caption another line, so it takes some rounds. */
    private Sheet sheet(List<Shape> shapes, List<Row> full) {
        List<Row> rows = full;
        for (int round = 0; round < 3 && used(shapes, rows) > height + 0.01; round++) {
            double photos = rows.stream().mapToDouble(Row::height).sum();
            double scale = Math.max(0.7, 1 - (used(shapes, rows) - height) / photos);
            rows = rows.stream()
                    .map(row -> new Row(row.first(), row.count(), row.height() * scale))
                    .toList();
        }
        double used = used(shapes, rows);
        double filled = 0;
        double cost = used > height + 0.01 ? 100 * used / height : 0;
        int count = 0;
        boolean bleeds = false;
        for (Row row : rows) {
            for (Shape shape : shapes.subList(row.first(), row.first() + row.count())) {
                double wide = shape.ratio() * row.height();
                double share = wide * row.height() / (width * height);
                double best = Math.min(LEAST_SHARE, shape.ratio() * square(shape.tallest()) / (width * height));
                // A photo keeps within the margins or reaches the bleed, and does not end between them.
                cost += wide > width + 0.01 && wide < bleedWidth - 0.01 ? 1000 : 0;
                bleeds |= wide > width + 0.01;
                cost += 0.2 * square(StrictMath.log(Math.min(1, share / best)));
                filled += share;
                count++;
            }
        }
        cost -= bleeds && filled > 0.8 ? BLEED_BONUS : 0;
        return new Sheet(rows, used, cost + count * square(Math.max(0, 1 - filled)));
    }

    private double used(List<Shape> shapes, List<Row> rows) {
        double used = -GAP;
        for (Row row : rows) {
            double lines = shapes.subList(row.first(), row.first() + row.count()).stream()
                    .mapToDouble(shape ->
                            Math.ceil(shape.caption() * LETTER / Math.min(width, shape.ratio() * row.height())))
                    .max()
                    .orElse(0);
            used += GAP + row.height() + (lines == 0 ? 0 : ABOVE_CAPTION + lines * LINE);
        }
        return used;
    }

    private static double square(double value) {
        return value * value;
    }
}
