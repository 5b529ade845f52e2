package dev.sheaf.plugin.incremental;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.plugin.Warmup;
import dev.sheaf.api.plugin.Workers;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** The record of the last build, and what has become of its files. Neither needs the model, so both are found out beside it. */
final class LastBuild implements Warmup {
    private final Params settings;
    private final Supplier<BuildRecord> record;
    private final Supplier<Set<String>> disturbed;

    @Inject
    LastBuild(Config config, RecordStore store, OwnFiles ownFiles, Workers workers) {
        settings = config.settings();
        record = workers.once(() -> "the record of the last build", store::read);
        disturbed = workers.once(() -> "the check of the output folder", () -> {
            Set<String> found = new HashSet<>();
            record.get().files().forEach((file, stamp) -> {
                if (stamp.isEmpty() || !stamp.equals(ownFiles.stamp(file))) {
                    found.add(file);
                }
            });
            return found;
        });
    }

    @Override
    public void warmUp() {
        if (!settings.bool("renderToMemory", false) && mayBeKept()) {
            disturbed.get();
        }
    }

    /** Collecting garbage needs every use of the caches to happen again, and metrics every use of a template. */
    boolean mayBeKept() {
        return !settings.bool("force", false)
                && !settings.bool("templateMetrics", false)
                && !settings.bool("templateMetricsHints", false)
                && !settings.bool("gc", false);
    }

    BuildRecord record() {
        return record.get();
    }

    /** Those of its files that have been changed or deleted since. */
    Set<String> disturbed() {
        return disturbed.get();
    }
}
