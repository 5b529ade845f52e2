package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.trace.Remembered;
import dev.sheaf.plugin.markdown.api.Anchors;
import dev.sheaf.plugin.markdown.api.MarkdownSource;
import dev.sheaf.plugin.markdown.api.MarkdownSource.Landmark;
import dev.sheaf.plugin.markdown.api.MarkdownSource.Landmarks;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Reference;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the heading or block that a link names. It reads a note's text and not its HTML, so two notes can link to each other. */
final class NoteParts {
    private static final Pattern INNER_LINK = Pattern.compile("\\[\\[[^]|]*+\\||]\\([^)]*+\\)");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}\\p{So}]+");

    /** A hint compares with every heading of a note, so a note with more gets none. */
    private static final int MOST_COMPARED = 300;

    private final Remembered<Page, Landmarks> known = new Remembered<>();
    private final Remembered<Page, List<Map<String, List<Landmark>>>> byName = new Remembered<>();
    private final MarkdownSource markdown;
    private final Anchors anchors;
    private final LinkWarnings warnings;

    @Inject
    NoteParts(MarkdownSource markdown, Anchors anchors, LinkWarnings warnings) {
        this.markdown = markdown;
        this.anchors = anchors;
        this.warnings = warnings;
    }

    Landmarks landmarks(Page note) {
        return known.get(
                note,
                page -> isMarkdown(page)
                        ? markdown.landmarks(page.content().source(), page.site())
                        : new Landmarks(List.of(), List.of(), ""));
    }

    /** The part that a target names; its id is empty if it is the whole note. A part that is missing is reported. */
    Optional<Landmark> find(Page note, Target target, Reference link) {
        List<String> steps = target.steps();
        if (steps.isEmpty()) {
            return Optional.of(whole(note));
        }
        String last = steps.get(steps.size() - 1);
        Optional<Landmark> found = Optional.of(whole(note));
        for (String step : last.startsWith("^") ? List.of(last) : steps) {
            // The first heading may have become the title.
            found = found.flatMap(outer -> within(note, outer, step)
                    .or(() -> outer.id().isEmpty() && loose(step).equals(loose(note.title()))
                            ? Optional.of(outer)
                            : Optional.empty()));
        }
        if (found.isEmpty() && (link.isEmbed() || showsAllHeadings(note))) {
            boolean isBlock = last.startsWith("^");
            List<Landmark> all =
                    isBlock ? landmarks(note).blocks() : landmarks(note).sections();
            List<String> names = all.size() > MOST_COMPARED
                    ? List.of()
                    : all.stream()
                            .map(part -> (isBlock ? "^" : "") + part.name())
                            .toList();
            warnings.broken(
                    link,
                    "names a " + (isBlock ? "block" : "heading") + " that "
                            + note.location().file() + " lacks",
                    Hints.choices(last, names));
        }
        return found;
    }

    /** The end of the URL of what a link names. Where only the rendering will tell, it is a guess that {@code sheaf check} tests. */
    String anchor(Page note, Target target, Reference link) {
        List<String> steps = target.steps();
        if (steps.isEmpty()) {
            return "";
        }
        String id = find(note, target, link)
                .map(Landmark::id)
                .orElseGet(() -> !link.isWiki()
                        ? target.fragment()
                        : showsAllHeadings(note) ? "" : anchors.anchorize(steps.get(steps.size() - 1), note.site()));
        return id.isEmpty() ? "" : "#" + id;
    }

    static boolean isMarkdown(Page note) {
        return note.content().markup().equals("markdown");
    }

    /** Shortcodes and includes can add headings. */
    private static boolean showsAllHeadings(Page note) {
        String text = note.content().source().text();
        return isMarkdown(note) && Stream.of("{{%", "{{<", "{{#").noneMatch(text::contains);
    }

    private static Landmark whole(Page note) {
        return new Landmark("", "", 0, note.content().source().text().length());
    }

    private Optional<Landmark> within(Page note, Landmark outer, String step) {
        List<Map<String, List<Landmark>>> indexes = byName.get(note, this::index);
        return Stream.of(
                        indexes.get(0).get(Vault.key(step)),
                        step.startsWith("^") ? null : indexes.get(1).get(loose(step)))
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .filter(part -> outer.id().isEmpty() || part.from() > outer.from() && part.from() < outer.to())
                .findFirst();
    }

    /** By exact names and ids, and by loose names. */
    private List<Map<String, List<Landmark>>> index(Page note) {
        Map<String, List<Landmark>> exact = new HashMap<>();
        Landmarks all = landmarks(note);
        all.sections().forEach(part -> add(exact, part.name(), part));
        all.sections().forEach(part -> add(exact, part.id(), part));
        all.blocks().forEach(part -> add(exact, "^" + part.name(), part));
        return List.of(
                exact,
                all.sections().stream()
                        .collect(Collectors.groupingBy(
                                part -> loose(INNER_LINK.matcher(part.name()).replaceAll("")))));
    }

    private static void add(Map<String, List<Landmark>> index, String name, Landmark part) {
        index.computeIfAbsent(Vault.key(name), key -> new ArrayList<>(1)).add(part);
    }

    /** Obsidian drops punctuation from a heading when it writes a link to it. */
    private static String loose(String heading) {
        return NO_LETTER.matcher(Vault.key(heading)).replaceAll("");
    }
}
