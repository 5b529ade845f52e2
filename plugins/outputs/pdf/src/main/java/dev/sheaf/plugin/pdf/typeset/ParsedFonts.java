package dev.sheaf.plugin.pdf.typeset;

import dev.sheaf.api.plugin.WorkspaceScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The sets of bundled fonts that no thread is using, which last from build to build. There are never more than threads. */
@WorkspaceScoped
public final class ParsedFonts {
    final Queue<Map<String, BundledFonts.Face>> idle = new ConcurrentLinkedQueue<>();

    @Inject
    ParsedFonts() {}
}
