package dev.sheaf.plugin.citations;

import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Remembered;
import dev.sheaf.plugin.citations.bibtex.BibEntry;
import dev.sheaf.plugin.citations.bibtex.BibFile;
import dev.sheaf.plugin.citations.bibtex.CslItems;
import dev.sheaf.plugin.citations.csl.Style;
import dev.sheaf.plugin.citations.csl.Work;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Finds and reads the bibliographies and the style that a page and its site name. */
@Singleton
final class Libraries {
    static final String USUAL = "references.bib";
    private static final String USUAL_STYLE = "chicago-author-date";

    private record StyleKey(Object source, Locale language) {}

    private final Sources sources;
    private final DataFormats formats;
    private final Problems problems;
    private final Workers workers;
    private final Map<SourceFile, Supplier<Library.Shelf>> shelves = new ConcurrentHashMap<>();
    private final Remembered<StyleKey, Style> styles = new Remembered<>();

    @Inject
    Libraries(Sources sources, DataFormats formats, Problems problems, Workers workers) {
        this.sources = sources;
        this.formats = formats;
        this.problems = problems;
        this.workers = workers;
    }

    Library of(Page page) {
        List<SourceFile> files = new ArrayList<>();
        Params own = page.params();
        // Some themes keep a switch or a list of their own under this key.
        Object named = own.find("bibliography");
        for (Object name : named instanceof List<?> list ? list : Collections.singletonList(named)) {
            if (name instanceof String path) {
                files.add(require(path, folderOf(page), own.locate("bibliography")));
            }
        }
        Params settings = page.site().settings();
        if (settings.has("citations.bibliography")) {
            settings.strings("citations.bibliography")
                    .forEach(path -> files.add(require(path, "", settings.locate("citations.bibliography"))));
        } else {
            sources.find(Component.ASSETS, USUAL).ifPresent(files::add);
        }
        return new Library(files.stream()
                .map(file -> shelves.computeIfAbsent(file, unread -> workers.once(file::shownAs, () -> read(file)))
                        .get())
                .toList());
    }

    Style style(Page page) {
        boolean isOwn = page.params().has("csl");
        Params table = isOwn ? page.params() : page.site().settings();
        String key = isOwn ? "csl" : "citations.style";
        String name = table.string(key, USUAL_STYLE);
        Locale language = page.site().language().locale();
        Optional<SourceFile> file =
                UrlPaths.extension(name).equals("csl") ? find(name, isOwn ? folderOf(page) : "") : Optional.empty();
        if (file.isPresent()) {
            return styles.get(
                    new StyleKey(file.get(), language),
                    unread -> new Style(file.get().read(), language));
        }
        String bundled = name.replaceFirst("\\.csl$", "");
        if (!Style.BUNDLED.contains(bundled)) {
            throw new SiteException(
                    table.locate(key),
                    "there is no citation style \"" + name + "\"",
                    Objects.requireNonNullElse(
                            Hints.didYouMean(bundled, Style.BUNDLED),
                            "name a .csl file in assets, or one of " + String.join(", ", Style.BUNDLED)));
        }
        return styles.get(
                new StyleKey(bundled, language),
                unread -> new Style(Style.bundled(bundled + ".csl").orElseThrow(), language));
    }

    private static String folderOf(Page page) {
        return page.file().map(file -> UrlPaths.parent(file.path())).orElse("");
    }

    private Optional<SourceFile> find(String name, String folder) {
        String path = UrlPaths.composed(name.replace('\\', '/'));
        return sources.find(Component.CONTENT, UrlPaths.join(path.startsWith("/") ? "" : folder, path))
                .or(() -> sources.find(Component.ASSETS, UrlPaths.join(path).replaceFirst("^assets/", "")));
    }

    private SourceFile require(String name, String folder, Location at) {
        return find(name, folder)
                .orElseThrow(() -> new SiteException(
                        at,
                        "the bibliography \"" + name + "\" is not one of the site's files",
                        "put it in assets, or beside the page that names it"));
    }

    private Library.Shelf read(SourceFile file) {
        Map<String, Supplier<Work>> works = new LinkedHashMap<>();
        if (file.extension().matches("bib(tex|latex)?")) {
            Map<String, BibEntry> entries = BibFile.read(file.read(), problems);
            entries.forEach((key, entry) -> {
                if (!entry.type().matches("xdata|set")) {
                    works.put(
                            key,
                            workers.once(() -> key, () -> new Work(key, CslItems.of(entry.inheriting(entries::get)))));
                }
            });
        } else if (file.extension().matches("json|ya?ml")
                && formats.find(file.extension()).isPresent()) {
            SourceText text = file.read();
            CslFile.read(formats.find(file.extension()).orElseThrow().parse(text), text, problems)
                    .forEach(work -> works.putIfAbsent(work.key(), () -> work));
        } else {
            throw new SiteException(
                    file.location(),
                    "this bibliography is neither BibTeX nor CSL",
                    "export it as a .bib file, or as CSL in a .json or .yaml file");
        }
        return new Library.Shelf(file.shownAs(), works);
    }
}
