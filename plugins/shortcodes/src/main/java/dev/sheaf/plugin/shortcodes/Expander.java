package dev.sheaf.plugin.shortcodes;

import dev.sheaf.api.content.Expansion;
import dev.sheaf.api.content.Markup;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.shortcodes.syntax.Node;
import dev.sheaf.plugin.shortcodes.syntax.Parser;
import dev.sheaf.plugin.shortcodes.syntax.Tag;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Replaces the shortcodes of a text with their output, or with placeholders for it. */
final class Expander {
    private final Definitions definitions;
    private final Markup markup;
    private final Workers workers;

    /** The placeholders of the text whose parser will see the output of the shortcode that this thread is running. */
    private final ThreadLocal<Optional<Placeholders>> including = ThreadLocal.withInitial(Optional::empty);

    /** Inner texts that are being rendered. They are expanded already, and what looks like a tag in them is text. */
    private final Set<SourceText> expanded = ConcurrentHashMap.newKeySet();

    @Inject
    Expander(Definitions definitions, Markup markup, Workers workers) {
        this.definitions = definitions;
        this.markup = markup;
        this.workers = workers;
    }

    /** Prepares a text for its parser. */
    Expansion expand(SourceText source, Page page) {
        if (!Parser.hasTags(source.text()) || expanded.contains(source)) {
            return Expansion.unchanged(source);
        }
        Placeholders placeholders = new Placeholders(source.text());
        return new Expansion(new Run(source, page).expand(Optional.of(placeholders)), placeholders::fill);
    }

    /** A page's text with its shortcodes expanded, for a template. */
    String include(Page page) {
        SourceText source = page.content().source();
        return Parser.hasTags(source.text())
                ? new Run(source, page).expand(including.get()).text()
                : source.text();
    }

    /** The expansion of one text. */
    private final class Run {
        private final SourceText source;
        private final Page page;
        private final List<Node> nodes;
        private final Map<Integer, Definition> byOffset;

        Run(SourceText source, Page page) {
            this.source = source;
            this.page = page;
            this.nodes = Parser.parse(source);
            this.byOffset = definitions.resolve(nodes, source, page);
        }

        SourceText expand(Optional<Placeholders> placeholders) {
            MappedText text = new MappedText(source);
            int ordinal = 0;
            for (Node node : nodes) {
                if (node instanceof Node.Text part) {
                    text.copy(part.from(), part.to());
                } else if (node instanceof Node.Use use) {
                    Call call = new Call(use.tag(), source, page, null, ordinal++);
                    String output = use.tag().isMarkup() || placeholders.isEmpty()
                            ? runOutermost(use, call, placeholders)
                            : placeholders
                                    .get()
                                    .add(workers.once(
                                            () -> call + " at " + call.location(),
                                            () -> runOutermost(use, call, Optional.empty())));
                    text.insert(output, use.tag().start());
                }
            }
            return text.build();
        }

        private String runOutermost(Node.Use use, Call call, Optional<Placeholders> placeholders) {
            Optional<Placeholders> outer = including.get();
            including.set(placeholders);
            try {
                return run(use, call);
            } finally {
                including.set(outer);
            }
        }

        private String run(Node.Use use, Call call) {
            Definition definition =
                    Objects.requireNonNull(byOffset.get(use.tag().start()));
            if (use.isPaired() && !use.tag().isInline()) {
                call.setInner(inner(use, call));
            } else if (definition.isTemplate() && use.tag().role() == Tag.Role.OPENING) {
                call.markUnclosed();
            }
            try {
                String output = definition.body().apply(call);
                return use.inner().isEmpty() ? indent(output, call.indentation()) : output;
            } catch (SiteException e) {
                Location place = call.location();
                Location blamed = e.problem().at();
                throw blamed.isKnown() && !blamed.equals(place) ? e.via("in " + call + " at " + place) : e.orAt(place);
            }
        }

        private String inner(Node.Use use, Call call) {
            MappedText text = new MappedText(source);
            int ordinal = 0;
            for (Node node : use.inner()) {
                if (node instanceof Node.Text part) {
                    text.copy(part.from(), part.to());
                } else if (node instanceof Node.Use child) {
                    text.insert(
                            run(child, new Call(child.tag(), source, page, call, ordinal++)),
                            child.tag().start());
                }
            }
            // The page's parser sees only the outermost call's output, so a nested one has its markup rendered here.
            return use.tag().isMarkup() && call.parent().isPresent()
                    ? render(text.build())
                    : text.build().text();
        }

        private String render(SourceText inner) {
            String language = page.content().markup();
            expanded.add(inner);
            try {
                return inner.text().contains("\n")
                        ? markup.render(inner, language, page).text()
                        : markup.renderInline(inner, language, page).text();
            } finally {
                expanded.remove(inner);
            }
        }
    }

    /** Indents the lines after the first as the tag is, which keeps them inside a list item. */
    private static String indent(String output, String indentation) {
        if (indentation.isEmpty()) {
            return output;
        }
        String indented = output.replace("\n", "\n" + indentation);
        return output.endsWith("\n") ? indented.substring(0, indented.length() - indentation.length()) : indented;
    }
}
