package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageEditor;
import dev.sheaf.api.assemble.PageGenerator;
import dev.sheaf.api.assemble.SiteDraft;
import dev.sheaf.api.data.DataFormat;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.output.PageSource;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Gives a note the URL that its {@code permalink} names, as Obsidian Publish does. */
final class Permalinks implements PageGenerator, PageEditor {
    private static final String KEY = "permalink";

    private final Extensions extensions;
    private final Problems problems;

    /** Each language with each path that one of its notes wants. It is filled before any page is edited. */
    private final Set<List<Object>> wanted = ConcurrentHashMap.newKeySet();

    @Inject
    Permalinks(Extensions extensions, Problems problems) {
        this.extensions = extensions;
        this.problems = problems;
    }

    @Override
    public void generate(SiteDraft site) {
        for (PageDraft note : site.drafts()) {
            Params properties = note.frontMatter();
            String written = properties.string(KEY, "").strip();
            if (written.isEmpty() || properties.has("url") || note.path().equals("/") || PrivateParts.isPrivate(note)) {
                continue;
            }
            String path = UrlPaths.join(written);
            if (UrlPaths.isAbsoluteUrl(written)) {
                problems.warn(
                        properties.locate(KEY),
                        "the permalink \"" + written + "\" is no path in this site, so it is not used",
                        "write it without a host, as in notes/first");
            } else if (path.isEmpty()) {
                makeHome(note, site);
            } else {
                note.frontMatter(properties.with("url", path.endsWith(".html") ? path : path + "/"));
                wanted.add(List.of(note.language(), UrlPaths.logical(path)));
            }
        }
    }

    /** A draft cannot move, so the home page is made from the note's file, and the note is left out. */
    private void makeHome(PageDraft note, SiteDraft site) {
        PageDraft home = site.find("/").orElseGet(() -> site.add(Kind.HOME, "/"));
        Optional<SourceFile> file = note.file();
        if (home.file().isPresent() || file.isEmpty() || note.kind().isBranch()) {
            problems.warn(
                    note.frontMatter().locate(KEY),
                    "this page cannot be the home page, so its permalink is not used",
                    home.file()
                            .map(other -> "remove the permalink, or " + other.shownAs())
                            .orElse("only a single note can be"));
            return;
        }
        home.file(file.get())
                .location(note.location())
                .frontMatter(note.frontMatter())
                .body(PageSource.parse(file.get(), extensions.all(DataFormat.class))
                        .body());
        note.frontMatter(Params.of(Map.of("publish", false)));
    }

    /** A folder's introduction often has the folder's name as its permalink. A list that has no file makes way for it. */
    @Override
    public void edit(PageDraft page) {
        if (page.kind().isBranch()
                && page.file().isEmpty()
                && !page.frontMatter().has("url")
                && wanted.contains(List.of(page.language(), page.path()))) {
            page.frontMatter(page.frontMatter().with("url", page.path().substring(1) + "/contents/"));
        }
    }
}
