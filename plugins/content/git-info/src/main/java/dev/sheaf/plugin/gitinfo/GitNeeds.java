package dev.sheaf.plugin.gitinfo;

import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** git, for {@code sheaf doctor}. */
final class GitNeeds implements Needs {
    private final Optional<Programs> programs;

    @Inject
    GitNeeds(Optional<Programs> programs) {
        this.programs = programs;
    }

    @Override
    public List<Need> check() {
        Need need = Need.of("git", "the history of a partial clone; other clones and modules need no git")
                .from(Installer.WINGET, "Git.Git")
                .packaged("git");
        return programs.map(runner -> runner.lookFor(need, "git", "--version")).stream()
                .toList();
    }
}
