package dev.sheaf.plugin.manual;

import dev.sheaf.plugin.manual.api.Contents;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of {@code SUMMARY.md}, with those below it.
 *
 * @param path the logical path of its page; empty if it has none
 */
record Chapter(Contents.Type type, String title, String path, List<Chapter> children) {
    /** These chapters and all below them, in reading order. */
    static List<Chapter> flatten(List<Chapter> chapters) {
        List<Chapter> all = new ArrayList<>();
        chapters.forEach(chapter -> chapter.addTo(all));
        return all;
    }

    private void addTo(List<Chapter> all) {
        all.add(this);
        children.forEach(child -> child.addTo(all));
    }
}
