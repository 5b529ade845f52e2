package dev.sheaf.plugin.pdf.compose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.plugin.pdf.compose.SheetPlanner.Row;
import dev.sheaf.plugin.pdf.compose.SheetPlanner.Shape;
import dev.sheaf.plugin.pdf.compose.SheetPlanner.Sheet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SheetPlannerTest {
    private static final double[] RATIOS = {1.5, 1.5, 1.5, 1.33, 1.78, 1, 0.75, 0.67, 0.67, 4};

    @Test
    void everyPhotoIsPlacedOnceInOrderSharpAndOnWellFilledSheets() {
        Random random = new Random(7);
        for (SheetPlanner planner : List.of(
                new SheetPlanner(512, 726, 512), new SheetPlanner(512, 726, 612), new SheetPlanner(758, 480, 758))) {
            List<Shape> shapes = Stream.generate(() -> new Shape(
                            RATIOS[random.nextInt(RATIOS.length)], 300 + random.nextInt(3000), random.nextInt(90)))
                    .limit(200)
                    .toList();
            List<Sheet> sheets = planner.plan(shapes);
            int next = 0;
            double area = 0;
            for (Sheet sheet : sheets) {
                assertThat(sheet.used()).isLessThan(planner.height() + 0.1);
                for (Row row : sheet.rows()) {
                    assertThat(row.first()).isEqualTo(next);
                    List<Shape> shown = shapes.subList(next, next += row.count());
                    double wide = row.height()
                            * shown.stream().mapToDouble(Shape::ratio).sum();
                    assertThat(wide < planner.width() + 0.1 || Math.abs(wide - planner.bleedWidth()) < 0.1)
                            .isTrue();
                    assertThat(shown).allMatch(shape -> row.height() <= shape.tallest());
                    area += wide * row.height();
                }
            }
            assertThat(next).isEqualTo(200);
            assertThat(area / sheets.size() / planner.width() / planner.height())
                    .isGreaterThan(0.7);
        }
    }
}
