package dev.sheaf.plugin.outsidemarkup;

import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import dev.sheaf.api.plugin.Needs;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.util.List;

/** The programs that read other markup, for {@code sheaf doctor}. */
final class MarkupNeeds implements Needs {
    private final Programs programs;

    @Inject
    MarkupNeeds(Programs programs) {
        this.programs = programs;
    }

    @Override
    public List<Need> check() {
        Need asciidoctor = Need.of("Asciidoctor", "pages in AsciiDoc")
                .from(Installer.DNF, "rubygem-asciidoctor")
                .packaged("asciidoctor")
                .otherwise("install Ruby, then run gem install asciidoctor");
        Need pandoc = Need.of("Pandoc", "pages in Org and in Pandoc's Markdown")
                .from(Installer.PACMAN, "pandoc-cli")
                .from(Installer.APK, "pandoc-cli")
                .from(Installer.WINGET, "JohnMacFarlane.Pandoc")
                .packaged("pandoc");
        Need docutils = Need.of("Docutils", "pages in reStructuredText")
                .from(Installer.PACMAN, "python-docutils")
                .from(Installer.APK, "py3-docutils")
                .from(Installer.BREW, "docutils")
                .packaged("python3-docutils")
                .otherwise("install Python, then run pip install docutils");
        String rst = RstReader.PROGRAMS.stream()
                .filter(name -> programs.trusted().find(name).isPresent())
                .findFirst()
                .orElse(RstReader.PROGRAMS.get(0));
        return List.of(
                programs.lookFor(asciidoctor, "asciidoctor", "--version"),
                programs.lookFor(pandoc, "pandoc", "--version"),
                programs.lookFor(docutils, rst, "--version"));
    }
}
