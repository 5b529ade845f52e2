package dev.sheaf.theme.handbook;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Facet;
import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.source.SiteModule;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.api.trace.Query;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes each page's {@link EditLink} from where its file really lies, wherever that is mounted. */
final class EditLinks implements Facet<EditLink>, Query<Page, Optional<String>> {
    private static final String URL = "editURL";
    private static final String ROOT = "editRoot";

    private final Config config;
    private final Facts facts;
    private final Problems problems;

    @Inject
    EditLinks(Config config, Facts facts, Problems problems) {
        this.config = config;
        this.facts = facts;
        this.problems = problems;
    }

    @Override
    public Class<EditLink> type() {
        return EditLink.class;
    }

    @Override
    public Optional<EditLink> of(Faceted owner) {
        if (!(owner instanceof Page page)) {
            return Optional.empty();
        }
        Params params = holder(page, URL);
        String pattern = Boolean.FALSE.equals(params.get(URL)) ? "" : params.string(URL, "");
        if (pattern.isEmpty()
                || page.file().filter(file -> isServed(page, file)).isEmpty()) {
            return Optional.empty();
        }
        Optional<String> path = facts.ask(this, page, holder(page, ROOT).string(ROOT, ""));
        if (path.isEmpty()) {
            problems.warn(
                    params.locate(URL),
                    "some pages get no edit link, since their files lie outside the folder that editURL stands for",
                    "set the param editRoot to that folder, such as \"..\"");
        }
        return path.map(UrlPaths::encode)
                .map(encoded -> new EditLink(
                        pattern.contains("{path}")
                                ? pattern.replace("{path}", encoded)
                                : pattern.replaceFirst("/*$", "/") + encoded));
    }

    private static Params holder(Page page, String key) {
        return page.params().has(key) ? page.params() : page.site().params();
    }

    /** The site's address does not serve the files of an imported module. */
    private static boolean isServed(Page page, SourceFile file) {
        return file.module().role() == SiteModule.Role.SITE || page.params().has(URL);
    }

    @Override
    public String name() {
        return "the path for editing";
    }

    /** The path of the page's file from {@code root}. Without one, from the top of its git repository, or else of its site or module. */
    @Override
    public Optional<String> answer(Page page, String root) {
        return page.file().flatMap(source -> {
            Path file = source.file().toAbsolutePath().normalize();
            Path top = (root.isEmpty()
                            ? repositoryOf(file).orElse(source.module().root())
                            : config.siteFolder().resolve(root))
                    .toAbsolutePath()
                    .normalize();
            return file.startsWith(top) ? Optional.of(FileNames.relative(top, file)) : Optional.empty();
        });
    }

    private static Optional<Path> repositoryOf(Path file) {
        return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve(".git")))
                .findFirst();
    }
}
