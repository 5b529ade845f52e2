package dev.sheaf.plugin.incremental;

import dev.sheaf.api.trace.Trace;
import java.util.HashMap;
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

    record Rendering(Trace trace, List<String> sequels) {}

    static BuildRecord empty(String index) {
        return new BuildRecord(index, new HashMap<>(), new HashMap<>(), new HashMap<>());
    }

    /** A record that lets nothing be kept, and knows which files are Sheaf's. */
    static BuildRecord ofFiles(Map<String, String> files) {
        return new BuildRecord("", Map.of(), Map.of(), files);
    }

    int size() {
        return bodies.size() + renderings.size() + files.size();
    }

    void putAll(BuildRecord later) {
        bodies.putAll(later.bodies);
        renderings.putAll(later.renderings);
        files.putAll(later.files);
    }
}
