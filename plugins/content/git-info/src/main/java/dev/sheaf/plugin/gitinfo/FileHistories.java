package dev.sheaf.plugin.gitinfo;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.Links;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.trace.Trace;
import dev.sheaf.plugin.gitinfo.api.GitInfo;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The commits of all content files, from one walk of each repository that holds any. */
final class FileHistories {
    private final Config config;
    private final Sources sources;
    private final Problems problems;
    private final KeptLogs kept;
    private final MissingTrees missing;
    private final Supplier<Map<Path, GitInfo>> byFile;

    @Inject
    FileHistories(
            Config config, Sources sources, Problems problems, Workers workers, KeptLogs kept, MissingTrees missing) {
        this.missing = missing;
        this.kept = kept;
        this.config = config;
        this.sources = sources;
        this.problems = problems;
        this.byFile = workers.once(() -> "the git history", () -> Trace.unrecorded(this::read));
    }

    static boolean isOn(Language language) {
        return language.settings().bool("enableGitInfo", false);
    }

    Optional<GitInfo> of(Optional<SourceFile> file, Language language) {
        return isOn(language) ? file.map(source -> byFile.get().get(source.file())) : Optional.empty();
    }

    private Map<Path, GitInfo> read() {
        Location setting = config.settings().locate("enableGitInfo");
        if (RepositoryFinder.around(Links.real(config.siteFolder())).isEmpty()) {
            problems.warn(
                    setting,
                    "enableGitInfo is on, but the site is in no git repository, so its pages have no commits",
                    "build from a clone, or turn enableGitInfo off");
        }
        Map<Path, Optional<Path>> tops = new HashMap<>();
        Map<Path, Map<String, List<SourceFile>>> wanted = new LinkedHashMap<>();
        for (SourceFile source : sources.all(Component.CONTENT)) {
            Path file = Links.real(source.file());
            tops.computeIfAbsent(Objects.requireNonNull(file.getParent()), RepositoryFinder::around)
                    .ifPresent(top -> wanted.computeIfAbsent(top, key -> new HashMap<>())
                            .computeIfAbsent(FileNames.relative(top, file), key -> new ArrayList<>())
                            .add(source));
        }
        Map<Path, GitInfo> found = new HashMap<>();
        wanted.forEach((top, files) -> {
            try {
                Set<String> paths = new HashSet<>();
                files.forEach((path, mounted) -> paths.add(mountOf(path, mounted.get(0))));
                GitLog log = GitLog.read(top, paths, kept, missing);
                log.commits().forEach((path, commits) -> files.getOrDefault(path, List.of())
                        .forEach(file -> found.put(file.file(), new GitInfo(List.copyOf(commits)))));
                if (log.isShallow()) {
                    problems.warn(
                            setting,
                            "the clone in " + top + " is shallow, so older pages get the date of its first commit",
                            "run git fetch --unshallow");
                }
            } catch (MissingTrees.NotFetched e) {
                problems.warn(
                        setting,
                        "the clone in " + top
                                + " is treeless and its trees cannot be fetched, so its pages have no commits: "
                                + e.getMessage(),
                        "clone with --filter=blob:none, which holds all that is needed");
            } catch (IOException e) {
                problems.error(
                        setting,
                        "cannot read the git repository in " + top + ": " + e.getMessage(),
                        "see whether git log works there, or turn enableGitInfo off");
            }
        });
        return found;
    }

    /** The folder that a file is mounted from, or else the file. A new page in the same folder then needs no new walk. */
    private static String mountOf(String inRepository, SourceFile source) {
        String end = "/" + source.path();
        return inRepository.endsWith(end)
                ? inRepository.substring(0, inRepository.length() - end.length())
                : inRepository;
    }
}
