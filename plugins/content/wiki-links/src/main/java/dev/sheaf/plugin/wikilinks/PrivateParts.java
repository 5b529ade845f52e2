package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.assemble.FinalDraft;
import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageFinisher;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.markdown.api.MarkdownSource;
import jakarta.inject.Inject;

/** Leaves out a note that says {@code publish: false}, and takes the comments out of the others before anything can read them. */
final class PrivateParts implements PageFinisher {
    private final MarkdownSource markdown;
    private final Workers workers;

    @Inject
    PrivateParts(MarkdownSource markdown, Workers workers) {
        this.markdown = markdown;
        this.workers = workers;
    }

    @Override
    public void finish(FinalDraft page) {
        PageDraft draft = page.draft();
        if (!draft.frontMatter().bool("publish", true)) {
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
