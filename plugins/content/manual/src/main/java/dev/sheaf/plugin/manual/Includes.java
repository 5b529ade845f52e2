package dev.sheaf.plugin.manual;

import dev.sheaf.api.assemble.FinalDraft;
import dev.sheaf.api.assemble.PageFinisher;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.limit.Limits;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.codeblocks.api.Excerpts;
import dev.sheaf.plugin.markdown.api.MarkdownSource;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Carries out mdBook's directives. That is done while the site is assembled, so that what is included counts as the page's own text: for
 * its title, for links to its headings, and for the decision whether to render it again.
 */
final class Includes implements PageFinisher {
    private static final Pattern LINES = Pattern.compile("(\\d{0,9})(:(\\d{0,9}))?");

    /** How many files one page may include, counting those that these include. */
    private static final int MOST_FILES = 10_000;

    private final MountedFiles files;
    private final Markdown markdown;
    private final Extensions extensions;
    private final Problems problems;
    private final Limits limits;

    @Inject
    Includes(MountedFiles files, Markdown markdown, Extensions extensions, Problems problems, Config config) {
        this.files = files;
        this.markdown = markdown;
        this.extensions = extensions;
        this.problems = problems;
        this.limits = config.limits();
    }

    @Override
    public void finish(FinalDraft page) {
        Optional<SourceFile> file = page.draft().file().filter(markdown::reads);
        if (file.isPresent() && !page.isLeftOut()) {
            SourceText body = page.body();
            SourceText whole = new Run(page).expand(body, file.get(), "");
            if (whole != body) {
                page.draft().body(whole);
            }
        }
    }

    /** The work on one page. */
    private final class Run {
        private final FinalDraft page;

        /** The files that are being included, each with its part. */
        private final Set<List<String>> open = new HashSet<>();

        private long characters;
        private int count;

        Run(FinalDraft page) {
            this.page = page;
        }

        SourceText expand(SourceText text, SourceFile file, String part) {
            open.add(List.of(file.shownAs(), part));
            Splice result = new Splice(text);
            for (Directive directive : Directive.in(text.text())) {
                SourceText replacement = SourceText.mapped("", offset -> text.locate(directive.from()));
                if (directive.namesFile()) {
                    replacement = include(directive, file, text.locate(directive.from()))
                            .orElse(replacement);
                } else if (directive.name().equals("title")) {
                    page.draft()
                            .frontMatter(page.draft().frontMatter().with(Titles.WINDOW_TITLE, directive.argument()));
                }
                result.replace(directive.from(), directive.to(), replacement);
            }
            open.remove(List.of(file.shownAs(), part));
            return result.build();
        }

        private Optional<SourceText> include(Directive directive, SourceFile from, Location at) {
            Optional<SourceFile> file = find(directive, from, at);
            if (file.isEmpty()) {
                return Optional.empty();
            }
            if (open.contains(List.of(file.get().shownAs(), directive.part()))) {
                throw new SiteException(
                        at, directive.path() + " includes itself", "remove this line, or put a backslash before it");
            }
            SourceText part;
            try {
                part = withoutComments(file.get(), excerpt(file.get().read(), directive.part(), at));
            } catch (SiteException missingPart) {
                problems.report(missingPart.problem().orAt(at));
                return Optional.empty();
            }
            admit(part, at);
            if (directive.name().equals("playground")) {
                String fence = "`"
                        .repeat(3
                                + (int) part.text()
                                        .chars()
                                        .filter(c -> c == '`')
                                        .count());
                return Optional.of(SourceText.at(at, fence + "rust\n" + part.text() + "\n" + fence + "\n"));
            }
            return Optional.of(expand(part, file.get(), directive.part()));
        }

        private Optional<SourceFile> find(Directive directive, SourceFile from, Location at) {
            String path = directive.path();
            Optional<SourceFile> file = files.find(from, path);
            if (file.isEmpty() && MountedFiles.leadsOutside(from, path)) {
                problems.warn(
                        at,
                        path + " is not included, since it lies outside the manual's folder",
                        "to include it, mount its folder below assets in the site's config");
            } else if (file.isEmpty()) {
                problems.error(
                        at,
                        "there is no file " + path + " to include",
                        "name it as seen from this file; to show the directive itself, put a backslash before it");
            }
            return file;
        }

        /** The page's own comments are gone by now, and those of an included note are as private. */
        private SourceText withoutComments(SourceFile file, SourceText text) {
            return markdown.reads(file) && extensions.isEnabled("wiki-links")
                    ? extensions.first(MarkdownSource.class).orElseThrow().withoutComments(text, page.site())
                    : text;
        }

        private void admit(SourceText part, Location at) {
            characters += part.text().length();
            if (open.size() > limits.nesting().most()) {
                throw limits.nesting().tooDeep(at, "includes are", "include the files from the page itself");
            }
            if (characters > limits.text().most()) {
                throw limits.text()
                        .passed(at, "this page includes more than %s", "include only some lines of each file");
            }
            if (++count > MOST_FILES) {
                throw new SiteException(at, "this page includes more than 10,000 files", "split it into several pages");
            }
        }
    }

    /** A whole file keeps its places. Faults in a part of one are shown at the directive. */
    private static SourceText excerpt(SourceText file, String part, Location at) {
        if (part.isEmpty()) {
            return file.slice(0, file.text().length() - (file.text().endsWith("\n") ? 1 : 0));
        }
        Matcher lines = LINES.matcher(part);
        if (!lines.matches()) {
            return SourceText.at(at, Excerpts.region(file, part));
        }
        int first = lines.group(1).isEmpty() ? 1 : Integer.parseInt(lines.group(1));
        int last = lines.group(2) == null
                ? first
                : lines.group(3).isEmpty() ? Excerpts.END : Integer.parseInt(lines.group(3));
        return SourceText.at(at, Excerpts.lines(file, first, last));
    }
}
