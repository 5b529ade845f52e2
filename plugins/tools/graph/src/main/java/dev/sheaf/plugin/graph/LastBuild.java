package dev.sheaf.plugin.graph;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.output.RenderFilter;
import dev.sheaf.api.output.WrittenFiles;
import dev.sheaf.api.plugin.Warmup;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.plugin.graph.api.BuildRecord;
import dev.sheaf.plugin.graph.api.GraphStore;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the record of the last build, in memory or in the store. That needs no model, so it is done while the model is made. */
final class LastBuild implements Warmup {
    private final Params settings;
    private final boolean isPartial;
    private final Output output;
    private final Memory memory;
    private final Optional<GraphStore> store;
    private final Supplier<BuildRecord> record;
    private final Optional<Memory.Retry> retry;

    @Inject
    LastBuild(
            Config config,
            Output output,
            Memory memory,
            Optional<GraphStore> store,
            Workers workers,
            Optional<RenderFilter> filter) {
        isPartial = filter.filter(RenderFilter::isPartial).isPresent();
        this.settings = config.settings();
        this.output = output;
        this.memory = memory;
        retry = Optional.ofNullable(memory.retry);
        memory.retry = null;
        // A build of some segments leaves the record of the whole site as it is.
        this.store = isOnDisk() && !isPartial ? store : Optional.empty();
        record = workers.once(
                () -> "the record of the last build",
                () -> refusal().isPresent()
                        ? BuildRecord.empty()
                        : retry.map(Memory.Retry::record).orElseGet(this::find));
    }

    private boolean isOnDisk() {
        return !settings.bool("renderToMemory", false);
    }

    /** Why nothing is to be kept. Collecting garbage needs every use of the caches to happen again, and metrics every use of a template. */
    Optional<String> refusal() {
        if (isOnDisk() && isPartial) {
            return Optional.of("only some segments were rendered");
        }
        if (isOnDisk() && (store.isEmpty() || output.earlier().isEmpty())) {
            return Optional.of("the plugin incremental or output-folder is off");
        }
        return Stream.of("force", "templateMetrics", "templateMetricsHints", "gc")
                .filter(key -> settings.bool(key, false))
                .map(key -> "--" + key + " was given")
                .findFirst();
    }

    private BuildRecord find() {
        String name = output.earlier().map(WrittenFiles::lastBuild).orElse("");
        Predicate<BuildRecord> fits = found -> found.build().equals(name);
        return Optional.of(memory.record)
                .filter(fits)
                .or(() -> store.flatMap(GraphStore::read).filter(fits))
                .orElseGet(BuildRecord::empty);
    }

    @Override
    public void warmUp() {
        record.get();
    }

    /** Empty if nothing is to be kept, or if another build has written the output since. */
    BuildRecord record() {
        return record.get();
    }

    /** Present if this is a further attempt at one build. */
    Optional<Memory.Retry> retry() {
        return retry;
    }

    /** The second attempt renders these files too. A third keeps nothing. */
    void startOver(Map<String, String> besides) {
        memory.retry = new Memory.Retry(retry.isEmpty() ? record() : BuildRecord.empty(), besides);
    }

    /** The shared state whose value the last attempt changed for others, be that an attempt at this build or the one before. */
    Set<String> changing() {
        return memory.changing;
    }

    void changed(Set<String> names) {
        memory.changing = names;
    }

    /** The store, if this build writes to the disk. */
    Optional<GraphStore> store() {
        return store;
    }

    void leave(BuildRecord next) {
        memory.record = next;
        store.ifPresent(kept -> kept.write(next));
    }
}
