package dev.sheaf.plugin.authoring;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.command.NewFiles;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** {@code sheaf new content}: a file or a bundle from an archetype. */
class NewContent implements Command {
    private final Builds builds;
    private final Problems problems;

    @Inject
    NewContent(Builds builds, Problems problems) {
        this.builds = builds;
        this.problems = problems;
    }

    @Override
    public String name() {
        return "new content";
    }

    @Override
    public String description() {
        return "writes a page or a bundle from an archetype";
    }

    @Override
    public String arguments() {
        return "PATH";
    }

    @Override
    public boolean takesBuildFlags() {
        return true;
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                new Flag("k", "kind", "NAME", "the archetype (the section's, else default)"),
                new Flag("", "editor", "PROGRAM", "open the new page in this program"));
    }

    @Override
    public void run(CommandCall call) {
        if (call.arguments().size() != 1) {
            throw call.wrongCall(
                    name() + " needs one path",
                    "for example, sheaf new content posts/coast.md; there are also new site, new theme and new plugin");
        }
        try (Builds.Preview model = builds.model(call.buildFlags())) {
            if (model.sites().isEmpty()) {
                model.problems().forEach(problems::report);
                return;
            }
            Path folder =
                    model.service(Config.class).siteFolder().toAbsolutePath().normalize();
            if (NewSite.entries(folder, ".").stream()
                            .noneMatch(name -> name.matches("(?i:sheaf|hugo|config)\\.\\w+|config|content"))
                    && !call.buildFlags().has("config")) {
                throw call.wrongCall(
                        "there is no site in " + folder, "name one with -s, or start one with sheaf new site DIR");
            }
            Path asked = folder.resolve(call.arguments().get(0)).normalize();
            if (!asked.startsWith(folder) || asked.equals(folder)) {
                throw call.wrongCall(
                        "\"" + call.arguments().get(0) + "\" is not inside the site",
                        "give a path such as posts/coast.md");
            }
            ContentTarget target = ContentTarget.of(FileNames.relative(folder, asked), model.sites());
            // Faults that other pages have do not stand in the way of a new one.
            List<Problem> earlier = model.problems();
            NewFiles files =
                    new Archetypes(model).plan(target, call.flag("kind").orElse(""));
            model.problems().stream()
                    .filter(problem -> !earlier.contains(problem))
                    .forEach(problems::report);
            if (!problems.hasErrors()) {
                files.write(folder, folder.toString());
                files.paths().forEach(path -> call.print("Wrote " + path));
                call.flag("editor").ifPresent(editor -> Editor.open(editor, folder.resolve(pageAmong(files.paths()))));
            }
        }
    }

    /** Of a bundle's files, its topmost index. */
    private static String pageAmong(List<String> paths) {
        return paths.stream()
                .filter(path -> UrlPaths.name(path).matches("_?index\\..*"))
                .min(Comparator.comparingInt(String::length))
                .orElse(paths.get(0));
    }
}
