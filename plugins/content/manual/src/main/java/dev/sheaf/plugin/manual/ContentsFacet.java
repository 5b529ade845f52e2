package dev.sheaf.plugin.manual;

import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Hidden;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.plugin.manual.api.Contents;
import dev.sheaf.plugin.manual.api.Contents.Entry;
import dev.sheaf.plugin.manual.api.Contents.Type;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Joins the chapters of a summary with their pages, and adds the pages that it does not list. */
final class ContentsFacet implements Facet<Contents> {
    private final Summaries summaries;
    private final Facts facts;

    @Inject
    ContentsFacet(Summaries summaries, Facts facts) {
        this.summaries = summaries;
        this.facts = facts;
    }

    @Override
    public Class<Contents> type() {
        return Contents.class;
    }

    @Override
    public Optional<Contents> of(Faceted owner) {
        if (!(owner instanceof Page root) || !root.kind().isBranch()) {
            return Optional.empty();
        }
        return facts.ask(summaries, root, "").map(chapters -> {
            Set<Page> shown = new HashSet<>();
            List<Entry> entries = listed(chapters, root, shown);
            List<Entry> rest = unlisted(root, root, shown);
            if (!entries.isEmpty() && !rest.isEmpty()) {
                entries.add(new Entry(Type.SEPARATOR, "", Optional.empty(), List.of()));
            }
            entries.addAll(rest);
            return new Contents(entries);
        });
    }

    /** The children of a chapter whose page is not published take its place. */
    private static List<Entry> listed(List<Chapter> chapters, Page root, Set<Page> shown) {
        List<Entry> entries = new ArrayList<>();
        for (Chapter chapter : chapters) {
            Optional<Page> page = chapter.path().isEmpty()
                    ? Optional.empty()
                    : root.site().page(chapter.path()).filter(found -> isShown(found, root) && shown.add(found));
            List<Entry> children = listed(chapter.children(), root, shown);
            if (page.isPresent()) {
                entries.add(new Entry(Type.PAGE, page.get().linkTitle(), page, children));
            } else if (chapter.type() == Type.PAGE) {
                entries.addAll(children);
            } else {
                entries.add(new Entry(chapter.type(), chapter.title(), page, children));
            }
        }
        return entries;
    }

    /** A folder without a text of its own is shown only for the sake of what is in it. */
    private List<Entry> unlisted(Page folder, Page root, Set<Page> shown) {
        List<Entry> entries = new ArrayList<>();
        for (Page page : folder.pages()) {
            boolean isNew = isShown(page, root) && shown.add(page);
            List<Entry> children = new ArrayList<>();
            if (page.kind().equals(Kind.SECTION)) {
                facts.ask(summaries, page, "").ifPresent(own -> children.addAll(listed(own, root, shown)));
                children.addAll(unlisted(page, root, shown));
            }
            if (isNew && (page.kind().equals(Kind.PAGE) || page.file().isPresent() || !children.isEmpty())) {
                entries.add(new Entry(Type.PAGE, page.linkTitle(), Optional.of(page), children));
            } else {
                entries.addAll(children);
            }
        }
        return entries;
    }

    private static boolean isShown(Page page, Page root) {
        return !page.relPermalink().isEmpty() && !Hidden.isHiddenFrom(root, page);
    }
}
