package dev.sheaf.plugin.markdown;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.markdown.api.MarkdownSource;
import jakarta.inject.Inject;
import java.util.List;

/** Tells other plugins what the parser finds in a text. */
final class SourceReader implements MarkdownSource {
    private final SiteOptions options;
    private final Problems problems;

    @Inject
    SourceReader(SiteOptions options, Problems problems) {
        this.options = options;
        this.problems = problems;
    }

    @Override
    public SourceText withoutComments(SourceText text, Site site) {
        return Comments.remove(text, options.of(site), problems);
    }

    @Override
    public Landmarks landmarks(SourceText text, Site site) {
        return LandmarkFinder.in(text.text(), TreeBuilder.quietly(text, options.of(site)));
    }

    @Override
    public List<FailedLink> failedLinks(SourceText text, Site site) {
        return List.copyOf(TreeBuilder.quietly(text, options.of(site)).definitions().failedLinks);
    }
}
