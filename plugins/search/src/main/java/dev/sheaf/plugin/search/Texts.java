package dev.sheaf.plugin.search;

import dev.sheaf.api.data.Values;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.Rendering;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Decides which pages are searched, and holds their text until the index is written. */
final class Texts {
    private static final Set<Kind> SEARCHED = Set.of(Kind.HOME, Kind.SECTION, Kind.PAGE);
    private final Map<Site, Map<String, Page>> byFile = new ConcurrentHashMap<>();
    private final Map<Page, Entry> entries = new ConcurrentHashMap<>();
    private final Rendering rendering;

    @Inject
    Texts(Rendering rendering) {
        this.rendering = rendering;
    }

    void note(String html, Site site, PageOutput target) {
        Page page = byFile.computeIfAbsent(site, Texts::searchable).get(target.file());
        if (page != null && !entries.containsKey(page)) {
            List<Passage> passages = Passages.of(
                    page,
                    html,
                    () -> rendering.within(
                            page, target.format(), () -> page.content().html()));
            entries.put(page, new Entry(page, target.relPermalink(), passages));
        }
    }

    /** The pages that were written, in the site's order. */
    List<Entry> of(Site site) {
        return site.pages().stream().map(entries::get).filter(Objects::nonNull).toList();
    }

    private static Map<String, Page> searchable(Site site) {
        Map<String, Page> pages = new HashMap<>();
        for (Page page : site.pages()) {
            // Some themes keep a table under this key.
            Object wish = page.params().get("search");
            boolean isUsual = SEARCHED.contains(page.kind());
            if (page.isRendered()
                    && (wish == null ? isUsual : Values.asBoolean(wish).orElse(isUsual))) {
                page.outputs().stream()
                        .filter(output -> output.format().is(Format.Trait.HTML))
                        .findFirst()
                        .ifPresent(output -> pages.putIfAbsent(output.file(), page));
            }
        }
        return pages;
    }
}
