package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.content.Markup;
import dev.sheaf.api.limit.Limit;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.output.RenderScope;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.markdown.api.MarkdownSource.Landmark;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Reference;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Renders a note, or a part of one, within another. */
final class NoteEmbeds {
    private static final int DEEPEST = 20;
    private static final int MOST = 1000;
    private static final Pattern ID = Pattern.compile("(\\s(?:id=\"|href=\"#))([^\"]++)\"");
    private static final Pattern MADE_ID = Pattern.compile("(h\\p{XDigit}+)?(fn|fnref\\d*):\\d+|(block|embed\\d+):.*");

    /** The embeds of the one text that a thread is rendering. */
    private static final class Progress {
        /** Where those that are being rendered stand. */
        final Deque<Location> open = new ArrayDeque<>();

        int count;
        long characters;
    }

    private final NoteParts parts;
    private final Markup markup;
    private final Rendering rendering;
    private final Templates templates;
    private final Problems problems;
    private final Limit longest;

    @Inject
    NoteEmbeds(
            NoteParts parts,
            Markup markup,
            Rendering rendering,
            Templates templates,
            Problems problems,
            Config config) {
        this.parts = parts;
        this.markup = markup;
        this.rendering = rendering;
        this.templates = templates;
        this.problems = problems;
        this.longest = config.limits().text();
    }

    /** Whether the text at work will stand in another page than its own. */
    boolean isInEmbed() {
        return rendering
                .current()
                .flatMap(scope -> scope.recall(Progress.class))
                .filter(progress -> !progress.open.isEmpty())
                .isPresent();
    }

    /** Nothing if the part holds the embed itself, or one that led to it. */
    Optional<Html> render(Page note, Landmark part, Reference embed, String label) {
        Progress progress = progress();
        Location at = embed.location().get();
        SourceText source = note.content().source();
        progress.open.push(at);
        try {
            if (progress.open.stream().anyMatch(place -> holds(source, part, place))) {
                problems.warn(
                        at,
                        "![[" + embed.target() + "]] would hold itself, so it is shown as a link",
                        "remove the exclamation mark of one embed in the circle");
                return Optional.empty();
            }
            admit(progress, part, at);
            String prefix = "embed" + progress.count + ":";
            Html html = markup.render(excerpt(note, part), note.content().markup(), note);
            String url = note.relPermalink() + (part.id().isEmpty() ? "" : "#" + part.id());
            Html content = new Html(withOwnIds(html.text(), prefix, note));
            return Optional.of(templates
                    .requirePartial("sheaf/wiki-note")
                    .render(Map.of("content", content, "url", url, "title", label)));
        } finally {
            progress.open.pop();
        }
    }

    private Progress progress() {
        RenderScope scope = rendering.scope();
        Progress progress = scope.recall(Progress.class).orElseGet(Progress::new);
        scope.remember(Progress.class, progress);
        return progress;
    }

    private static boolean holds(SourceText source, Landmark part, Location place) {
        Location first = source.locate(part.from());
        return part.to() > part.from()
                && place.file().equals(first.file())
                && place.line() >= first.line()
                && place.line() <= source.locate(part.to() - 1).line();
    }

    private void admit(Progress progress, Landmark part, Location at) {
        Location outermost = Objects.requireNonNullElse(progress.open.peekLast(), at);
        String advice = "link to some of the notes instead";
        progress.characters += part.to() - part.from();
        if (progress.open.size() > DEEPEST) {
            throw new SiteException(outermost, "embedded notes are nested more than " + DEEPEST + " deep", advice);
        }
        if (++progress.count > MOST) {
            throw new SiteException(
                    outermost, "this page embeds more than " + MOST + " notes, counting those within others", advice);
        }
        if (progress.characters > longest.most()) {
            throw longest.passed(outermost, "the notes that this page embeds have more than %s of text", advice);
        }
    }

    /** A part as a text of its own: without the indentation and marks of the blocks around it, and with the note's definitions. */
    private SourceText excerpt(Page note, Landmark part) {
        SourceText source = note.content().source();
        String all = source.text();
        int margin = part.from() - (all.lastIndexOf('\n', part.from() - 1) + 1);
        StringBuilder text = new StringBuilder();
        NavigableMap<Integer, Integer> origins = new TreeMap<>();
        int at = part.from();
        while (at < part.to()) {
            int lineEnd = all.indexOf('\n', at);
            int next = lineEnd < 0 ? part.to() : Math.min(lineEnd + 1, part.to());
            origins.put(text.length(), at);
            text.append(all, at, next);
            at = next;
            while (at < Math.min(next + margin, part.to()) && " \t>".indexOf(all.charAt(at)) >= 0) {
                at++;
            }
        }
        if (!part.id().isEmpty() && text.indexOf("[") >= 0) {
            text.append("\n\n").append(parts.landmarks(note).definitions());
        }
        return SourceText.mapped(text.toString(), offset -> {
            Map.Entry<Integer, Integer> line = origins.floorEntry(offset);
            return source.locate(
                    line == null ? part.from() : Math.min(line.getValue() + offset - line.getKey(), part.to() - 1));
        });
    }

    /** Keeps the ids of embedded headings, blocks and footnotes apart from those of the page around them. */
    private String withOwnIds(String html, String prefix, Page note) {
        Set<String> headings =
                parts.landmarks(note).sections().stream().map(Landmark::id).collect(Collectors.toSet());
        return ID.matcher(html).replaceAll(found -> {
            String id = UrlPaths.decode(found.group(2));
            boolean isOwn = headings.contains(id) || MADE_ID.matcher(id).matches();
            return isOwn ? "$1" + prefix + "$2\"" : "$0";
        });
    }
}
