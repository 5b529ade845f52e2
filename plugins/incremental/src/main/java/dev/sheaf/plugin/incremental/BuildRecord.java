package dev.sheaf.plugin.incremental;

import dev.sheaf.api.trace.Trace;
import java.util.List;
import java.util.Map;

/**
 * What one build leaves for the next.
 *
 * @param index a digest of all that every rendering may depend on
 * @param bodies a checksum of each page's text
 * @param renderings by output file
 * @param files the stamp of each file in the output folder that the build wrote or kept
 */
record BuildRecord(
        String index, Map<String, String> bodies, Map<String, Rendering> renderings, Map<String, String> files) {
    static final BuildRecord NONE = new BuildRecord("", Map.of(), Map.of(), Map.of());

    record Rendering(Trace trace, List<String> sequels) {}

    BuildRecord withoutRenderings() {
        return new BuildRecord("", Map.of(), Map.of(), files);
    }
}
