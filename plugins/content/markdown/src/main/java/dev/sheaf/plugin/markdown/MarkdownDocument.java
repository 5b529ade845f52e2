package dev.sheaf.plugin.markdown;

import dev.sheaf.api.content.Hooks;
import dev.sheaf.api.model.Heading;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One parsed text. It keeps its headings, and lets go of the tree once that is rendered. */
final class MarkdownDocument implements dev.sheaf.api.content.Document {
    private final Options options;
    private final Outline outline = new Outline();
    private final List<String> ids;
    private volatile @Nullable Supplier<Html> rendering;

    MarkdownDocument(SourceText source, Options options, Page page, Hooks hooks, Problems problems) {
        this.options = options;
        Tree tree = new TreeBuilder(source, options, problems).build(page);
        ids = List.copyOf(tree.ids());
        if (!tree.headings().isEmpty()) {
            OutlineTitles titles =
                    new OutlineTitles(options, HookCalls.none(source, page), new HookCalls(source, page, hooks));
            for (Part heading : tree.headings()) {
                outline.add(heading.number, heading.id(), titles.of(heading.inlines));
            }
        }
        rendering = () -> {
            WikiPass.resolve(tree, options, source, page);
            String prefix = options.footnotePrefix
                    ? "h" + Integer.toHexString(page.path().hashCode())
                    : "";
            StringBuilder out = new StringBuilder(source.text().length() * 5 / 4 + 16);
            new BlockRenderer(options, new HookCalls(source, page, hooks), prefix, out).render(tree);
            return new Html(out.toString());
        };
    }

    @Override
    public Html render() {
        Supplier<Html> once = Objects.requireNonNull(rendering, "a document is rendered once");
        rendering = null;
        return once.get();
    }

    @Override
    public List<Heading> headings() {
        return outline.headings();
    }

    @Override
    public List<String> identifiers() {
        return ids;
    }

    @Override
    public Html tableOfContents() {
        return outline.contents(options.contentsStart, options.contentsEnd, options.contentsOrdered);
    }
}
