package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Mermaid's renderer, for {@code sheaf doctor}. */
final class DiagramNeeds implements Needs {
    private final Optional<Programs> programs;

    @Inject
    DiagramNeeds(Optional<Programs> programs) {
        this.programs = programs;
    }

    @Override
    public List<Need> check() {
        Need need = Need.of("Mermaid CLI", "Mermaid diagrams in PDF and EPUB; web pages need none")
                .otherwise(MermaidCli.INSTALL);
        return programs.map(runner -> runner.lookFor(need, MermaidCli.NAME, "--version")).stream()
                .toList();
    }
}
