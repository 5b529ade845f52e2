package dev.sheaf.plugin.explain;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.Severity;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** {@code sheaf explain}: finds what the user named, and prints an answer for each page or file. */
public final class Explain implements Command {
    private static final Params EVERYTHING = Params.of(
            Map.of("buildDrafts", true, "buildFuture", true, "buildExpired", true, "disableKinds", List.of()));
    private final Builds builds;
    private final Problems problems;

    @Inject
    Explain(Builds builds, Problems problems) {
        this.builds = builds;
        this.problems = problems;
    }

    @Override
    public String name() {
        return "explain";
    }

    @Override
    public String description() {
        return "says what page a file makes and which layout it gets, or why it makes none";
    }

    @Override
    public String arguments() {
        return "FILE|URL";
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                new Flag("", "rebuilt", "", "say what the last build rendered, and which change caused it"),
                new Flag("", "json", "", "print JSON"));
    }

    @Override
    public boolean takesBuildFlags() {
        return true;
    }

    @Override
    public void run(CommandCall call) {
        if (call.isOn("rebuilt")) {
            explainLastBuild(call);
            return;
        }
        if (call.arguments().size() != 1) {
            throw call.wrongCall(
                    "explain takes one file or URL",
                    "try `sheaf explain content/posts/a.md` or `sheaf explain /posts/a/`");
        }
        try (Builds.Preview built = builds.model(call.buildFlags())) {
            built.problems().forEach(problems::report);
            if (!built.isConfigured()) {
                return;
            }
            try (Builds.Preview unfiltered = builds.model(EVERYTHING.over(call.buildFlags()))) {
                List<Answer> answers = answers(call, new SiteLookup(built), new SiteLookup(unfiltered));
                call.print(call.isOn("json") ? Answer.json(answers) : Answer.text(answers));
            }
        }
    }

    private void explainLastBuild(CommandCall call) {
        if (!call.arguments().isEmpty()) {
            throw call.wrongCall("--rebuilt takes no file or URL", "run `sheaf explain --rebuilt` alone");
        }
        try (Builds.Preview site = builds.configured(call.buildFlags())) {
            site.problems().forEach(problems::report);
            if (site.isConfigured()) {
                RebuiltAnswer answer = new RebuiltAnswer(site);
                call.print(call.isOn("json") ? answer.json() : answer.text());
            }
        }
    }

    private List<Answer> answers(CommandCall call, SiteLookup model, SiteLookup unfiltered) {
        String wanted = call.arguments().get(0);
        List<Answer> answers = new ArrayList<>();
        MissingPageAnswer absence = new MissingPageAnswer(model, unfiltered);
        for (SiteLookup.Mounted file : model.filesNamed(wanted, call.workingFolder())) {
            List<Page> pages = file.component() == Component.CONTENT ? model.pagesOf(file.file()) : List.of();
            pages.forEach(page -> answers.add(page.isRendered() ? PageAnswer.of(page, model) : absence.of(page)));
            if (pages.isEmpty()) {
                answers.add(absence.of(file));
            }
        }
        if (answers.isEmpty()) {
            model.pagesAt(wanted)
                    .forEach(page -> answers.add(page.isRendered() ? PageAnswer.of(page, model) : absence.of(page)));
        }
        if (answers.isEmpty()) {
            answers.addAll(new OtherUrls(model).aliases(wanted));
        }
        if (answers.isEmpty()) {
            unfiltered.pagesAt(wanted).forEach(page -> answers.add(absence.of(page)));
        }
        if (answers.isEmpty()) {
            model.filesAt(wanted).forEach(file -> answers.add(absence.of(file)));
        }
        if (answers.isEmpty() && !wanted.matches("(?i).*\\.(md|markdown)")) {
            answers.addAll(afterRendering(wanted, call.buildFlags()));
        }
        if (answers.isEmpty()) {
            List<String> names = new ArrayList<>();
            model.files().forEach(file -> names.add(file.file().shownAs()));
            model.pages().forEach(page -> page.outputs().forEach(output -> names.add(output.relPermalink())));
            throw new SiteException(
                    "\"" + wanted + "\" is neither a mounted file nor the URL of a page",
                    Objects.requireNonNullElse(
                            Hints.didYouMean(wanted, names),
                            "name a file such as content/a.md, or a URL such as /a/; a file must be in a mount and not ignored"));
        }
        return answers;
    }

    private List<Answer> afterRendering(String url, Params flags) {
        try (Builds.Preview rendered = builds.inMemory(flags)) {
            rendered.problems().stream()
                    .filter(problem -> problem.severity() == Severity.ERROR)
                    .forEach(problems::report);
            OtherUrls others = new OtherUrls(new SiteLookup(rendered));
            List<Answer> pagers = others.pagers(url, rendered.files().keySet());
            return pagers.isEmpty() ? others.generated(url, rendered.files().keySet()) : pagers;
        }
    }
}
