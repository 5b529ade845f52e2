package dev.sheaf.plugin.untranslated;

import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageEditor;
import dev.sheaf.api.assemble.SiteMatrix.Text;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.Glob;
import dev.sheaf.plugin.matrix.api.Placement;
import dev.sheaf.plugin.untranslated.api.ThemePages;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Gives each language the default language's pages that it lacks, and marks them. */
final class MissingPages implements Placement, PageEditor {
    private static final String PATHS = "untranslated.paths";

    private record Copy(SourceFile file, Language site) {}

    private final Extensions extensions;
    private final Set<Copy> copies = new HashSet<>();

    @Inject
    MissingPages(Extensions extensions) {
        this.extensions = extensions;
    }

    @Override
    public List<List<Language>> widen(List<Text> texts, List<List<Language>> places, List<Language> sites) {
        List<List<Language>> widened = new ArrayList<>(places);
        for (Language site : sites) {
            if (!site.isDefault()) {
                fill(site, texts, widened);
            }
        }
        return widened;
    }

    private void fill(Language site, List<Text> texts, List<List<Language>> places) {
        Set<String> paths = new HashSet<>();
        Set<String> keys = new HashSet<>();
        List<Integer> originals = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            if (places.get(i).contains(site)) {
                paths.add(texts.get(i).path());
                keys.add(texts.get(i).frontMatter().string("translationKey", ""));
            }
            if (places.get(i).stream().anyMatch(other -> other.isDefault() && other.sharesVariants(site))) {
                originals.add(i);
            }
        }
        keys.remove("");
        Predicate<String> isWanted =
                wanted(site.settings(), originals.stream().map(texts::get).toList());
        for (int i : originals) {
            Text text = texts.get(i);
            if (!paths.contains(text.path())
                    && !keys.contains(text.frontMatter().string("translationKey", ""))
                    && !text.frontMatter().has("sites.matrix.languages")
                    && isWanted.test(text.path())) {
                places.set(i, new ArrayList<>(places.get(i)));
                places.get(i).add(site);
                copies.add(new Copy(text.file(), site));
            }
        }
    }

    private Predicate<String> wanted(Params settings, List<Text> originals) {
        if (!settings.has(PATHS)) {
            return extensions.all(ThemePages.class).stream()
                    .findFirst()
                    .map(theme -> theme.among(originals, settings))
                    .orElse(path -> true);
        }
        try {
            List<Glob> globs = settings.strings(PATHS).stream()
                    .map(pattern -> Glob.of("/" + pattern.replaceFirst("^/", "").replace(' ', '-')))
                    .toList();
            return path -> globs.stream().anyMatch(glob -> glob.matches(path) || glob.matches(path + "/"));
        } catch (SiteException e) {
            throw e.orAt(settings.locate(PATHS));
        }
    }

    /** The original keeps its aliases, and a rooted {@code url} moves into the language's folder. */
    @Override
    public void edit(PageDraft page) {
        if (page.file()
                .filter(file -> copies.contains(new Copy(file, page.language())))
                .isPresent()) {
            Params own = page.frontMatter().without("aliases").with(Untranslated.KEY, true);
            String url = own.string("url", "");
            page.frontMatter(url.startsWith("/") ? own.with("url", url.replaceFirst("^/+", "")) : own);
        }
    }
}
