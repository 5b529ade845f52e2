package dev.sheaf.plugin.hugomodel;

import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.function.Casts;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.Severity;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.hugomodel.api.Reference;
import dev.sheaf.plugin.hugomodel.api.References;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the page behind a reference, and reports one that leads nowhere. */
final class ReferenceResolver implements References {
    private final Problems problems;

    @Inject
    ReferenceResolver(Problems problems) {
        this.problems = problems;
    }

    /** A reference as a template writes it: a path, a map of options, or a list of the path and an output format. */
    static Reference read(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Params options = Params.of(map);
            return new Reference(
                    Casts.text(options.get("path")),
                    Casts.text(options.get("lang")),
                    Casts.text(options.get("outputformat")));
        }
        if (value instanceof List<?> list) {
            if (list.size() > 2) {
                throw new SiteException(
                        "a reference takes a path and an output format, not " + list.size() + " values",
                        "put a path that has spaces in quotes");
            }
            return new Reference(
                    list.isEmpty() ? "" : Casts.text(list.get(0)), "", list.size() < 2 ? "" : Casts.text(list.get(1)));
        }
        return Reference.to(Casts.text(value));
    }

    static Reference read(ShortcodeCall call) {
        return read(call.named().isEmpty() ? call.positional() : call.named());
    }

    @Override
    public String ref(Page from, Reference target, Location at) {
        return link(from, target, at, true);
    }

    @Override
    public String relRef(Page from, Reference target, Location at) {
        return link(from, target, at, false);
    }

    private String link(Page from, Reference target, Location at, boolean isAbsolute) {
        int hash = fragmentStart(from, target.path());
        String path = hash < 0 ? target.path() : target.path().substring(0, hash);
        String fragment = hash < 0 || hash == target.path().length() - 1
                ? ""
                : target.path().substring(hash);
        if (path.isEmpty()) {
            return fragment;
        }
        try {
            Page page = find(site(from, target.language()), path, from)
                    // An untranslated text may name pages that only its own language has.
                    .or(() -> from.find(Untranslated.class)
                            .filter(unused -> target.language().isEmpty())
                            .flatMap(text -> find(text.original().site(), path, text.original())))
                    .orElseThrow(() -> new SiteException("page not found", hint(site(from, target.language()), path)));
            if (target.outputFormat().isEmpty()) {
                return (isAbsolute ? page.permalink() : page.relPermalink()) + fragment;
            }
            PageOutput output = page.output(target.outputFormat())
                    .orElseThrow(() -> new SiteException(
                            "the page has no output format \"" + target.outputFormat() + "\"",
                            Hints.choices(
                                    target.outputFormat(),
                                    page.outputs().stream()
                                            .map(each -> each.format().name())
                                            .toList())));
            return (isAbsolute ? output.permalink() : output.relPermalink()) + fragment;
        } catch (SiteException e) {
            Params settings = from.site().settings();
            String linker = at.file().equals(from.location().file()) ? "" : " from " + from;
            problems.report(new Problem(
                    severity(settings),
                    at,
                    "cannot link to \"" + target.path() + "\"" + linker + ": "
                            + e.problem().message(),
                    e.problem().hint(),
                    List.of()));
            return settings.string("refLinksNotFoundURL", "");
        }
    }

    /** The first {@code #} that is no part of a page's name; negative if there is none. */
    private static int fragmentStart(Page from, String reference) {
        int first = reference.indexOf('#');
        for (int end = reference.length(); first > 0 && end > first; end = reference.lastIndexOf('#', end - 1)) {
            if (from.site().page(reference.substring(0, end), from).isPresent()) {
                return end == reference.length() ? -1 : end;
            }
        }
        return first;
    }

    private static Severity severity(Params settings) {
        String level = settings.string("refLinksErrorLevel", "");
        return switch (level.toLowerCase(Locale.ROOT)) {
            case "", "error" -> Severity.ERROR;
            case "warning", "warn" -> Severity.WARNING;
            default ->
                throw new SiteException(
                        settings.locate("refLinksErrorLevel"),
                        "refLinksErrorLevel cannot be \"" + level + "\"",
                        "use \"error\" or \"warning\"");
        };
    }

    private static Site site(Page from, String language) {
        if (language.isEmpty()) {
            return from.site();
        }
        List<Site> sites = from.site().sites();
        return sites.stream()
                .filter(site -> site.language().code().equalsIgnoreCase(language))
                .findFirst()
                .orElseThrow(() -> new SiteException(
                        "there is no language \"" + language + "\"",
                        Hints.choices(
                                language,
                                sites.stream()
                                        .map(site -> site.language().code())
                                        .toList())));
    }

    private static Optional<Page> find(Site site, String path, Page from) {
        int query = path.indexOf('?');
        return site.page(path, from)
                .or(() -> site.page(UrlPaths.decode(query < 0 ? path : path.substring(0, query)), from))
                // Older sites write a bare name with a slash in front.
                .or(() -> path.lastIndexOf('/') == 0 ? site.page(path.substring(1)) : Optional.empty());
    }

    private static String hint(Site site, String path) {
        String name =
                UrlPaths.withoutExtension(UrlPaths.name(UrlPaths.join(path))).toLowerCase(Locale.ROOT);
        Namesakes known = site.everyPage().derive(Namesakes.class, Namesakes.class, Namesakes::of);
        String other = known.paths().get(name);
        return other != null
                ? "did you mean \"" + other + "\"?"
                : "check the path, and that the page is not a draft, future or expired";
    }

    /** For each last name of a path, the first path that ends in it. */
    private record Namesakes(Map<String, String> paths) {
        static Namesakes of(Pages pages) {
            Map<String, String> paths = new HashMap<>();
            pages.forEach(page -> paths.putIfAbsent(UrlPaths.name(page.path()), page.path()));
            return new Namesakes(paths);
        }
    }
}
