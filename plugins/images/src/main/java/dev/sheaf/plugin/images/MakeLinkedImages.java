package dev.sheaf.plugin.images;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.BuildStep;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes every linked variant, with one source to a thread and the largest first, so that all threads end together. */
final class MakeLinkedImages implements BuildStep {
    private final Darkroom darkroom;
    private final Workers workers;
    private final Problems problems;

    @Inject
    MakeLinkedImages(Darkroom darkroom, Workers workers, Problems problems) {
        this.darkroom = darkroom;
        this.workers = workers;
        this.problems = problems;
    }

    @Override
    public Moment moment() {
        return Moment.LINKED;
    }

    @Override
    public void run(List<Site> sites) {
        Map<String, List<Variant>> bySource = new TreeMap<>();
        for (Variant variant : darkroom.linked()) {
            bySource.computeIfAbsent(
                            variant.plan().original().digest()
                                    + variant.backend().name(),
                            key -> new ArrayList<>())
                    .add(variant);
        }
        List<List<Variant>> batches = new ArrayList<>(bySource.values());
        batches.sort(Comparator.comparingLong(
                batch -> -batch.get(0).plan().original().source().stored().pixels()));
        workers.forEach(batches, batch -> {
            darkroom.make(batch);
            for (Variant variant : batch) {
                SiteException failure = variant.failure();
                if (failure != null) {
                    problems.report(failure.problem());
                }
            }
        });
    }
}
