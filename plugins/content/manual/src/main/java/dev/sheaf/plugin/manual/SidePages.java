package dev.sheaf.plugin.manual;

import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageGenerator;
import dev.sheaf.api.assemble.SiteDraft;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.source.SourceFile;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hides the files of a book that are no chapters: mdBook's {@code 404.md}, and those that are only there to be included. */
final class SidePages implements PageGenerator {
    private final Summaries summaries;
    private final MountedFiles files;
    private final Markdown markdown;

    @Inject
    SidePages(Summaries summaries, MountedFiles files, Markdown markdown) {
        this.summaries = summaries;
        this.files = files;
        this.markdown = markdown;
    }

    @Override
    public void generate(SiteDraft site) {
        Map<Boolean, List<PageDraft>> byListing = site.drafts().stream()
                .filter(page -> page.file().filter(markdown::reads).isPresent())
                .collect(Collectors.partitioningBy(summaries::lists));
        List<PageDraft> listed = byListing.getOrDefault(true, List.of());
        List<PageDraft> others = byListing.getOrDefault(false, List.of()).stream()
                .filter(page ->
                        page.kind().equals(Kind.PAGE) && !page.frontMatter().has("hidden"))
                .toList();
        if (listed.isEmpty() || others.isEmpty()) {
            return;
        }
        Set<SourceFile> included = listed.stream()
                .flatMap(page -> includedBy(page.file().orElseThrow()))
                .collect(Collectors.toSet());
        for (PageDraft page : others) {
            if (page.path().equals("/404") || included.contains(page.file().orElseThrow())) {
                page.frontMatter(page.frontMatter().with("hidden", true));
            }
        }
    }

    private Stream<SourceFile> includedBy(SourceFile file) {
        return Directive.in(file.read().text()).stream()
                .filter(directive -> directive.namesFile() && directive.part().isEmpty())
                .flatMap(directive -> files.find(file, directive.path()).stream());
    }
}
