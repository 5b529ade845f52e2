package dev.sheaf.plugin.search;

import dev.sheaf.api.cache.Digests;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Pages in a row that are analysed and written together.
 *
 * @param name stays the same from build to build
 * @param digest of all that the index takes from them
 */
record PageGroup(String name, List<Entry> pages, String digest) {
    /** On average. It is a prime, so that URLs which differ only in a number are spread evenly. */
    private static final int SIZE = 199;

    /** Where a group ends depends on its last page alone, so a new page changes no other group. */
    static List<PageGroup> of(List<Entry> all) {
        List<PageGroup> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= all.size(); end++) {
            String url = all.get(end - 1).url();
            if (url.hashCode() % SIZE == 0 || end == all.size()) {
                List<Entry> pages = all.subList(start, end);
                String digest = Digests.of(pages.stream()
                        .map(page -> page.digest() + String.join("\0", page.keywords()) + "\0")
                        .collect(Collectors.joining()));
                groups.add(new PageGroup(end == all.size() ? "last" : url, pages, digest));
                start = end;
            }
        }
        return groups;
    }
}
