package dev.sheaf.plugin.preprocess;

import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.util.List;

/** Graphviz, for {@code sheaf doctor}. */
final class PreprocessNeeds implements Needs {
    private final Programs programs;

    @Inject
    PreprocessNeeds(Programs programs) {
        this.programs = programs;
    }

    @Override
    public List<Need> check() {
        Need need = Need.of("Graphviz", "steps of preprocess that run dot; diagrams in fenced code need none")
                .from(Installer.WINGET, "Graphviz.Graphviz")
                .packaged("graphviz");
        return List.of(programs.lookFor(need, "dot", "-V"));
    }
}
