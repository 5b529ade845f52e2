package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.assemble.FinalDraft;
import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageFinisher;
import dev.sheaf.api.assemble.PageGenerator;
import dev.sheaf.api.assemble.SiteDraft;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.markdown.api.MarkdownSource;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Leaves out a note that says {@code publish: false}, and takes the comments out of the others before anything can read them. */
final class PrivateParts implements PageGenerator, PageFinisher {
    private final MarkdownSource markdown;
    private final Workers workers;

    /** By language and path, whether a folder has only notes that are left out. It is filled before any page is finished. */
    private final Map<List<Object>, Boolean> privateFolders = new ConcurrentHashMap<>();

    @Inject
    PrivateParts(MarkdownSource markdown, Workers workers) {
        this.markdown = markdown;
        this.workers = workers;
    }

    @Override
    public void generate(SiteDraft site) {
        for (PageDraft note : site.drafts()) {
            if (note.file().isPresent()) {
                for (String folder = UrlPaths.parent(note.path());
                        !folder.isEmpty();
                        folder = UrlPaths.parent(folder)) {
                    privateFolders.merge(List.of(note.language(), folder), isPrivate(note), Boolean::logicalAnd);
                }
            }
        }
    }

    /** Throws nothing: a value that is neither true nor false is reported when its page is finished. */
    static boolean isPrivate(PageDraft note) {
        return Optional.ofNullable(note.frontMatter().get("publish"))
                .flatMap(Values::asBoolean)
                .equals(Optional.of(false));
    }

    @Override
    public void finish(FinalDraft page) {
        PageDraft draft = page.draft();
        boolean listsNothing =
                draft.file().isEmpty() && privateFolders.getOrDefault(List.of(draft.language(), draft.path()), false);
        if (listsNothing || !draft.frontMatter().bool("publish", true)) {
            page.leaveOut();
        }
        if (NoteProperties.isMarkdown(draft)) {
            SourceText written = page.body();
            Site site = page.site();
            String name = "the text of " + draft.location();
            // Deferred, so that a rebuild need not open the files that have not changed.
            draft.body(SourceText.deferred(
                    workers.once(() -> name, () -> markdown.withoutComments(written, site)), written.checksum()));
        }
    }
}
