package dev.sheaf.plugin.gitinfo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the working trees of repositories without loading JGit. */
final class RepositoryFinder {
    private RepositoryFinder() {}

    /** The nearest folder at or above this one that is the top of a working tree. */
    static Optional<Path> around(Path folder) {
        for (Path above = folder; above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(".git"))) {
                return Optional.of(above);
            }
        }
        return Optional.empty();
    }
}
