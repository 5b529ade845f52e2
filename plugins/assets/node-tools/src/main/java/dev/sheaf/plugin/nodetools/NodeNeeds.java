package dev.sheaf.plugin.nodetools;

import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.util.List;

/** Node.js, for {@code sheaf doctor}. */
final class NodeNeeds implements Needs {
    private final Programs programs;

    @Inject
    NodeNeeds(Programs programs) {
        this.programs = programs;
    }

    @Override
    public List<Need> check() {
        Need need = Need.of("Node.js", "PostCSS, Tailwind CSS and Babel; Sass, js.Build and --minify need none")
                .from(Installer.BREW, "node")
                .from(Installer.WINGET, "OpenJS.NodeJS.LTS")
                .packaged("nodejs npm");
        return List.of(programs.lookFor(need, "node", "--version"));
    }
}
