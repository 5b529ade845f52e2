package dev.sheaf.plugin.markdown;

import dev.sheaf.api.content.ContentReader;
import dev.sheaf.api.content.Hooks;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import jakarta.inject.Inject;
import java.util.List;

/** The content reader for Markdown. */
final class MarkdownReader implements ContentReader {
    private final SiteOptions options;
    private final Hooks hooks;
    private final Problems problems;

    @Inject
    MarkdownReader(SiteOptions options, Hooks hooks, Problems problems) {
        this.options = options;
        this.hooks = hooks;
        this.problems = problems;
    }

    @Override
    public boolean parsesEmptyText() {
        return true;
    }

    @Override
    public List<String> names() {
        return List.of("markdown", "md", "mdown", "goldmark");
    }

    @Override
    public dev.sheaf.api.content.Document parse(SourceText source, Page page) {
        Options chosen = options.of(Untranslated.sourceOf(page).site());
        // A page's own text has lost its comments by now, but not the files that it includes.
        SourceText text = chosen.wiki.isPresent() ? Comments.remove(source, chosen, problems) : source;
        return new MarkdownDocument(text, chosen, page, hooks, problems);
    }

    @Override
    public Html preview(SourceText source, Page page) {
        Options chosen = options.of(page.site());
        Tree tree = TreeBuilder.quietly(source, chosen);
        WikiPass.resolvePictures(tree, chosen, source, page);
        StringBuilder out = new StringBuilder();
        new BlockRenderer(chosen, HookCalls.none(source, page), "", out).render(tree);
        return new Html(out.toString());
    }
}
