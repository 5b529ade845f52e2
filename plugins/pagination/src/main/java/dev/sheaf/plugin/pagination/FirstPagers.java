package dev.sheaf.plugin.pagination;

import dev.sheaf.api.model.Page;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** The redirects from {@code page/1/} that wait until all pages are written, so that none takes a page's place. */
final class FirstPagers {
    private final Map<String, Wanted> byFile = new ConcurrentSkipListMap<>();

    @Inject
    FirstPagers() {}

    void add(String file, String permalink, Page page) {
        byFile.put(file, new Wanted(file, permalink, page));
    }

    List<Wanted> all() {
        return List.copyOf(byFile.values());
    }

    record Wanted(String file, String permalink, Page page) {}
}
