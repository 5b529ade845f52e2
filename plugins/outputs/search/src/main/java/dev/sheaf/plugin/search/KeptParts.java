package dev.sheaf.plugin.search;

import dev.sheaf.api.plugin.WorkspaceScoped;
import dev.sheaf.api.trace.LastResults;
import jakarta.inject.Inject;

/** The parts of the last build's indexes, so that an edit has only those made again that it changes. */
@WorkspaceScoped
final class KeptParts {
    final LastResults<Segment> segments = new LastResults<>();
    final LastResults<Shard> shards = new LastResults<>();

    @Inject
    KeptParts() {}
}
