package dev.sheaf.plugin.manual;

import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageEditor;
import dev.sheaf.api.assemble.PageGenerator;
import dev.sheaf.api.assemble.SiteDraft;
import dev.sheaf.api.assemble.SiteMatrix;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.MarkedName;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Query;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads each {@code SUMMARY.md}, and gives the pages that it lists a weight and a link title. As a query it gives a list page's chapters. */
final class Summaries implements PageGenerator, PageEditor, Query<Page, Optional<List<Chapter>>> {
    /** In capitals only: {@code summary.md} is a page like any other. A language or a version may be marked. */
    private static final Pattern NAME = Pattern.compile("SUMMARY(\\.[^/]+)?\\.(?i:md)");

    /** The weight of the first chapter. It is so low that pages which are not listed follow, whatever weights they have. */
    private static final int FIRST_WEIGHT = -1_000_000;

    private record Key(Language site, String path) {}

    private final Map<Key, List<Chapter>> chapters = new ConcurrentHashMap<>();
    private final Map<Key, Integer> weights = new ConcurrentHashMap<>();
    private final Map<Key, String> titles = new ConcurrentHashMap<>();
    private final Sources sources;
    private final Extensions extensions;
    private final MountedFiles files;
    private final Markdown markdown;
    private final Problems problems;

    @Inject
    Summaries(Sources sources, Extensions extensions, MountedFiles files, Markdown markdown, Problems problems) {
        this.sources = sources;
        this.extensions = extensions;
        this.files = files;
        this.markdown = markdown;
        this.problems = problems;
    }

    @Override
    public boolean reads(SourceFile file) {
        return NAME.matcher(file.name()).matches();
    }

    @Override
    public void generate(SiteDraft site) {
        Language language = site.site().language();
        List<String> codes = site.site().allSites().stream()
                .map(each -> each.language().code())
                .toList();
        List<SourceFile> all =
                sources.list(Component.CONTENT).stream().filter(this::reads).toList();
        Map<SourceFile, String> paths = new HashMap<>();
        site.drafts().forEach(draft -> draft.file().ifPresent(file -> paths.put(file, draft.path())));
        for (SourceFile summary : extensions
                .first(SiteMatrix.class)
                .map(matrix -> matrix.files(language, all))
                .orElse(all)) {
            SourceText text = summary.read();
            Function<String, Optional<String>> pagePaths = name -> files.find(summary, name)
                    .or(() -> files.find(summary, name + ".md"))
                    .or(() -> files.find(summary, name + "/README.md"))
                    .filter(file -> paths.containsKey(file) || markdown.reads(file))
                    .map(file -> paths.getOrDefault(file, pathOf(file, codes)));
            List<Chapter> read = new SummaryReader(text, pagePaths, problems)
                    .read(markdown.preview(text, site.site().home()));
            String folder = UrlPaths.logical(UrlPaths.parent(summary.path()));
            chapters.put(new Key(language, folder), read);
            String code = MarkedName.of(summary.path(), codes).language().orElse(summary.language());
            note(read, language, code.isEmpty() ? language.isDefault() : code.equals(language.code()));
        }
    }

    /** The page's path for a file that another language has. */
    private static String pathOf(SourceFile file, List<String> codes) {
        String stem = MarkedName.of(file.path(), codes).stem();
        boolean isIndex = FolderClassifier.INDEX_NAMES.contains(stem.toLowerCase(Locale.ROOT));
        return UrlPaths.logical(UrlPaths.parent(file.path()) + "/" + (isIndex ? "" : stem));
    }

    /** A folder stands where the first page in it does. A summary in another language gives only the order. */
    private void note(List<Chapter> read, Language site, boolean isInItsLanguage) {
        int weight = FIRST_WEIGHT;
        for (Chapter chapter : Chapter.flatten(read)) {
            if (chapter.path().isEmpty()) {
                continue;
            }
            if (isInItsLanguage && !chapter.title().isBlank()) {
                titles.putIfAbsent(new Key(site, chapter.path()), chapter.title());
            }
            for (String path = chapter.path(); path.length() > 1; path = UrlPaths.parent(path)) {
                weights.putIfAbsent(new Key(site, path), weight);
            }
            weight++;
        }
    }

    /** Whether a summary lists the page, or one below it. */
    boolean lists(PageDraft page) {
        Key key = new Key(page.language(), page.path());
        return weights.containsKey(key) || titles.containsKey(key);
    }

    @Override
    public void edit(PageDraft page) {
        Key key = new Key(page.language(), page.path());
        if (weights.containsKey(key)) {
            page.frontMatter(page.frontMatter().with("weight", weights.get(key)));
        }
        if (titles.containsKey(key) && !page.frontMatter().has("linkTitle")) {
            page.frontMatter(page.frontMatter().with("linkTitle", titles.get(key)));
        }
    }

    @Override
    public String name() {
        return "chapters of SUMMARY.md";
    }

    @Override
    public Optional<List<Chapter>> answer(Page page, String unused) {
        return Optional.ofNullable(chapters.get(new Key(page.site().language(), page.path())));
    }
}
