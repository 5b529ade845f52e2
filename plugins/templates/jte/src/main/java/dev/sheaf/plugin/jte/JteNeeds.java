package dev.sheaf.plugin.jte;

import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import jakarta.inject.Inject;
import java.util.List;

/** Java's compiler, for {@code sheaf doctor}. */
final class JteNeeds implements Needs {

    @Inject
    JteNeeds() {}

    @Override
    public List<Need> check() {
        Need need = Need.of("Java's compiler", "jte templates of a site's own; those of bundled themes need none")
                .from(Installer.APT, "default-jdk-headless")
                .from(Installer.DNF, "java-latest-openjdk-devel")
                .from(Installer.PACMAN, "jdk-openjdk")
                .from(Installer.APK, "openjdk21-jdk")
                .from(Installer.BREW, "--cask temurin")
                .from(Installer.WINGET, "EclipseAdoptium.Temurin.21.JDK");
        return List.of(
                SiteTemplates.hasCompiler()
                        ? need.found("in this Java")
                        : need.missing("this Java has none; set JAVA_HOME to a JDK"));
    }
}
