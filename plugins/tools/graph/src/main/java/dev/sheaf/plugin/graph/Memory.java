package dev.sheaf.plugin.graph;

import dev.sheaf.api.plugin.WorkspaceScoped;
import dev.sheaf.plugin.graph.api.BuildRecord;
import dev.sheaf.plugin.graph.api.Reading;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the last build of this process left for the next. */
@WorkspaceScoped
final class Memory {
    /**
     * What a build that starts over may keep.
     *
     * @param besides the files that it must render although they are not stale, each with its cause
     */
    record Retry(BuildRecord record, Map<String, String> besides) {}

    volatile BuildRecord record = BuildRecord.empty();
    /** Set while a build starts over, for its next attempt. */
    volatile @Nullable Retry retry;

    /** The shared state whose value the last attempt changed. It will probably change again when one of its providers is rendered. */
    volatile Set<String> changing = Set.of();

    /** The setup under which the readings were made. */
    volatile String setup = "";

    volatile Map<String, Reading> readings = Map.of();
    /** How many readings the store lacks. */
    volatile int unstored;

    @Inject
    Memory() {}
}
