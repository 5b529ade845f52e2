package dev.sheaf.plugin.search;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.Ledger;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.api.trace.Note;
import dev.sheaf.api.trace.Trace;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Holds the text of the searched pages until the index is written. */
final class Texts {
    private final Map<Page, String> entries = new ConcurrentHashMap<>();
    private final Rendering rendering;
    private final Extensions extensions;
    private final Facts facts;
    private final SearchedPages searched;

    @Inject
    Texts(Rendering rendering, Extensions extensions, Facts facts, SearchedPages searched) {
        this.extensions = extensions;
        this.rendering = rendering;
        this.facts = facts;
        this.searched = searched;
    }

    void note(String html, Site site, PageOutput target) {
        Page page = facts.ask(searched, site, target.file()).orElse(null);
        if (page != null && !entries.containsKey(page)) {
            List<Passage> passages = Passages.of(
                    page,
                    html,
                    () -> rendering.within(
                            page, target.format(), () -> page.content().html()));
            String text = Entry.pack(target.relPermalink(), passages);
            entries.put(page, text);
            Trace.note(Note.Kind.CARRIES, noteName(page), text);
        }
    }

    /** The pages that were written, in the site's order. */
    List<Entry> of(Site site) {
        return SearchedPages.candidates(site).stream()
                .flatMap(page -> textOf(page).map(text -> Entry.of(page, text)).stream())
                .toList();
    }

    private Optional<String> textOf(Page page) {
        return Optional.ofNullable(entries.get(page))
                .or(() -> extensions.first(Ledger.class).flatMap(ledger -> ledger.carried(noteName(page))));
    }

    private static String noteName(Page page) {
        return "search " + Ledger.nameOf(page);
    }
}
