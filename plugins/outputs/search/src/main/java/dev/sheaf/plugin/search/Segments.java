package dev.sheaf.plugin.search;

import dev.sheaf.api.plugin.WorkspaceScoped;
import dev.sheaf.api.trace.LastResults;
import jakarta.inject.Inject;

/** The segments of the last build, so that an edit has only the pages of one analysed again. */
@WorkspaceScoped
final class Segments extends LastResults<Segment> {
    @Inject
    Segments() {}
}
